import { dom } from './dom';
import { file } from './file';
import { http } from './http';

/** The tables of the packs. The laws leave them out, since on arbitrary strings they would read the disk. */
export const packTables = { ...dom, ...http, ...file };
