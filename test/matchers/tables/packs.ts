import { dom } from './dom';
import { file } from './file';
import { http } from './http';

/** The tables of the packs. They obey the same laws as the main catalogue. */
export const packTables = { ...dom, ...http, ...file };
