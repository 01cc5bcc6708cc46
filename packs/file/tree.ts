import { readdirSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { type Check, defineMatcher } from 'hamcrest-ts';
import { refusal } from '../../src/shared/refusal';
import { printed } from '../shared/phrase';
import { ask, meansMissing, refuseSpecialFile } from './file-system';

export const MAX_ENTRIES = 100_000;

export interface TreeFile {
  readonly path: string;
  /** It is `undefined` for a broken link. */
  readonly size: number | undefined;
}

/** The files by their relative paths, with `/` on every platform; or the words for a part that could not be read. */
export type Tree = { readonly files: ReadonlyMap<string, TreeFile> } | { readonly trouble: string };

interface Folder {
  readonly path: string;
  readonly prefix: string;
  /** The real paths of the folders that it is in, and its own. */
  readonly ancestors: readonly string[];
}

export function tooManyEntries(caller: string, path: string): Error {
  return refusal(
    `${caller}() found over 100,000 entries in ${printed(path)}. Assert on a smaller folder.`,
    RangeError,
  );
}

/** Lists the files of a directory at any depth. It follows links, and reads no content. */
export function treeOf(caller: string, root: string): Tree {
  const files = new Map<string, TreeFile>();
  const folders: Folder[] = [{ path: root, prefix: '', ancestors: [realpathSync(root)] }];
  let count = 0;
  for (const { path: folder, prefix, ancestors } of folders) {
    const names = ask(() => readdirSync(folder));
    if ('code' in names) return { trouble: `could not read ${printed(folder)} (${names.code})` };
    count += names.value.length;
    if (count > MAX_ENTRIES) throw tooManyEntries(caller, root);
    for (const name of names.value.sort()) {
      const path = join(folder, name);
      const stats = ask(() => statSync(path));
      if ('code' in stats) {
        if (stats.code === 'ELOOP') throw loopAt(caller, path);
        if (!meansMissing(stats.code)) {
          return { trouble: `could not look at ${printed(path)} (${stats.code})` };
        }
        files.set(prefix + name, { path, size: undefined });
      } else if (stats.value.isDirectory()) {
        const real = realpathSync(path);
        if (ancestors.includes(real)) throw loopAt(caller, path);
        folders.push({ path, prefix: `${prefix}${name}/`, ancestors: [...ancestors, real] });
      } else {
        refuseSpecialFile(caller, path, stats.value);
        files.set(prefix + name, { path, size: stats.value.size });
      }
    }
  }
  return { files };
}

function loopAt(caller: string, path: string): Error {
  return refusal(
    `${caller}() found a link that loops, at ${printed(path)}. Check that link with isSymbolicLink(), and assert on the folders beside it.`,
  );
}

/** Adds one difference to the message, under the file's relative path. The words are made only if they are shown. */
export function reportFile(check: Check, name: string, found: () => string, wanted: () => string): false {
  const rejecting = defineMatcher('string', wanted, (_name, inner) => {
    inner.found(found);
    return false;
  });
  check.feature(name, name, rejecting);
  return false;
}

/** Reports the files that only one side has, and returns whether there are none. */
export function checkNames(
  check: Check,
  actual: ReadonlyMap<string, unknown>,
  expected: ReadonlyMap<string, unknown>,
): boolean {
  const missing = [...expected.keys()].filter((name) => !actual.has(name));
  const unexpected = [...actual.keys()].filter((name) => !expected.has(name));
  for (const name of missing) {
    reportFile(
      check,
      name,
      () => 'was missing',
      () => 'a file',
    );
  }
  for (const name of unexpected) {
    reportFile(
      check,
      name,
      () => 'was there',
      () => 'no such file',
    );
  }
  return missing.length + unexpected.length === 0;
}
