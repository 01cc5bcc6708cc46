import { lstatSync, readdirSync, readFileSync, readlinkSync, type Stats, statSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Check, defineMatcher, instanceOf, type Matcher, satisfies } from 'hamcrest-ts';
import { refusal } from '../../src/shared/refusal';
import { shown, suggestion } from '../shared/arguments';

/** A path, or a `file:` URL. */
export type FilePath = string | { readonly href: string; readonly protocol: string };

const MAX_BYTES = 256 * 2 ** 20;

function pathOf(value: unknown): string | undefined {
  try {
    const text =
      typeof value === 'string'
        ? value
        : instanceOf(URL).matches(value) || (value as URL).protocol === 'file:'
          ? (value as URL).href
          : '';
    if (/^file:/.test(text)) return fileURLToPath(text);
    return typeof value === 'string' && /^[^\0]+$/.test(text) && !/^[a-z]\w+:\/\//i.test(text)
      ? text
      : undefined;
  } catch {
    // It has no properties to read, or is a URL that stands for no path on this system.
    return undefined;
  }
}

const codeOf = (error: unknown): unknown => (error as { code?: unknown } | undefined)?.code;

/** What a call to the file system gives, or the code of its error, such as `EACCES`. */
export function asking<T>(call: () => T): { value: T } | { code: string } {
  try {
    return { value: call() };
  } catch (error) {
    const code = codeOf(error);
    if (typeof code !== 'string') throw error;
    return { code };
  }
}

/** A matcher of what is at a path, after any links. A path with nothing at it is a mismatch or cannot be judged. */
export function pathMatcher(
  text: () => string,
  ifMissing: 'mismatch' | 'cannot judge',
  decide: (path: string, stats: Stats, check: Check) => boolean,
): Matcher<FilePath> {
  const type = satisfies('a path or a file: URL', (value) => pathOf(value) !== undefined);
  return defineMatcher(type, text, (value: unknown, check) => {
    const path = pathOf(value) as string;
    const found = asking(() => statSync(path));
    if ('value' in found) {
      check.found(() => `was ${shown(path)}, ${sortOf(found.value)}`);
      return decide(path, found.value, check);
    }
    if (!/^(ENOENT|ENOTDIR)$/.test(found.code)) {
      return check.cannotJudge(() => `was ${shown(path)}, which could not be looked at (${found.code})`);
    }
    const absence = (): string => `was ${shown(path)}, ${whyMissing(resolve(path))}`;
    if (ifMissing === 'cannot judge') return check.cannotJudge(absence);
    check.found(absence);
    return false;
  });
}

function sortOf(stats: Stats): string {
  return stats.isFile()
    ? 'a file'
    : stats.isDirectory()
      ? 'a directory'
      : stats.isFIFO()
        ? 'a FIFO'
        : 'a device or socket';
}

/** Names the last part of the path that is there, and what it holds that is spelt nearly like the next. */
function whyMissing(path: string): string {
  let [there, next] = [path, ''];
  while (dirname(there) !== there && 'code' in asking(() => lstatSync(there))) {
    [there, next] = [dirname(there), basename(there)];
  }
  const target = 'code' in asking(() => statSync(there)) && asking(() => readlinkSync(there));
  if (target && 'value' in target) {
    return `${next ? `under ${shown(there)}, ` : ''}a broken link to ${shown(target.value)}`;
  }
  const names = asking(() => readdirSync(there));
  if ('value' in names) {
    return `which does not exist: ${shown(there)} has no ${shown(next)}${suggestion(names.value, next)}`;
  }
  return `which does not exist${names.code === 'ENOTDIR' ? `: ${shown(there)} is no directory` : ''}`;
}

/** A matcher of the bytes of a file. */
export function contentMatcher(
  caller: string,
  text: () => string,
  decide: (bytes: Uint8Array, check: Check) => boolean,
): Matcher<FilePath> {
  return pathMatcher(text, 'cannot judge', (path, stats, check) => {
    if (stats.isDirectory()) return check.cannotJudge('has no content to read');
    // Reading one could wait for ever.
    if (!stats.isFile()) {
      throw refusal(
        `${caller}() got ${shown(path)}, ${sortOf(stats)}. Read it yourself, and assert on what comes.`,
      );
    }
    if (stats.size > MAX_BYTES) {
      throw refusal(
        `${caller}() got ${shown(path)}, which is over 256 MB. Assert on its size or its hash.`,
        RangeError,
      );
    }
    const bytes = asking(() => readFileSync(path));
    return 'value' in bytes
      ? decide(bytes.value, check)
      : check.cannotJudge(`could not be read (${bytes.code})`);
  });
}
