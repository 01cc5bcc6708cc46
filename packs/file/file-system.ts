import { readFileSync, type Stats } from 'node:fs';
import { refusal } from '../../src/shared/refusal';
import { printed } from '../shared/phrase';

const MAX_BYTES = 256 * 2 ** 20;

/** What a call to the file system gives, or the code of its error, such as `EACCES`. */
export type Answer<T> = { value: T } | { code: string };

export function ask<T>(call: () => T): Answer<T> {
  try {
    return { value: call() };
  } catch (error) {
    const code = (error as { code?: unknown } | undefined)?.code;
    if (typeof code !== 'string') throw error;
    return { code };
  }
}

export function meansMissing(code: string): boolean {
  return code === 'ENOENT' || code === 'ENOTDIR';
}

export function kindOf(stats: Stats): string {
  if (stats.isFile()) return 'a file';
  if (stats.isDirectory()) return 'a directory';
  if (stats.isSymbolicLink()) return 'a link';
  return stats.isFIFO() ? 'a FIFO' : 'a device or socket';
}

/** Reading a FIFO or a device could wait for ever. */
export function refuseSpecialFile(caller: string, path: string, stats: Stats): void {
  if (stats.isFile() || stats.isDirectory()) return;
  throw refusal(
    `${caller}() got ${printed(path)}, ${kindOf(stats)}. Read it yourself, and assert on what comes.`,
  );
}

export function readBytes(caller: string, path: string, size: number): Answer<Uint8Array> {
  if (size > MAX_BYTES) {
    throw refusal(
      `${caller}() got ${printed(path)}, which is over 256 MB. Assert on its size or its hash.`,
      RangeError,
    );
  }
  return ask(() => readFileSync(path));
}
