import { type Stats, statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { type Check, defineMatcher, type Matcher, satisfies } from 'hamcrest-ts';
import { decode } from '../shared/decode';
import { later, phrase, type Phrase, shown } from '../shared/phrase';
import { ask, kindOf, meansMissing, readBytes, refuseSpecialFile } from './file-system';
import { missingWords, reportMissing } from './missing-path';

/** A path as a string or a Buffer, or a `file:` URL. */
export type FilePath = string | Uint8Array | { readonly href: string; readonly protocol: string };

/** The path as a string, or `undefined` if the value is no path. */
export function pathOf(value: unknown): string | undefined {
  try {
    if ((value as URL).protocol === 'file:') return fileURLToPath((value as URL).href);
    const text = ArrayBuffer.isView(value) && 'readUInt8' in value ? decode(value as Buffer, 'utf-8') : value;
    if (typeof text !== 'string') return undefined;
    if (text.startsWith('file:')) return fileURLToPath(text);
    return /^[^\0]+$/.test(text) && !/^[a-z]\w+:\/\//i.test(text) ? text : undefined;
  } catch {
    // It has no properties to read, or is a URL that stands for no path on this system.
    return undefined;
  }
}

type Decide = (path: string, stats: Stats, check: Check) => boolean;

/** A matcher of what is at a path. `look` is `statSync`, which follows links, or `lstatSync`, which does not. */
export function pathMatcher(
  text: () => Phrase,
  ifMissing: 'mismatch' | 'cannot judge',
  decide: Decide,
  look: (path: string) => Stats = statSync,
): Matcher<FilePath> {
  const type = satisfies('a path or a file: URL', (value) => pathOf(value) !== undefined);
  return defineMatcher(type, later(text), (value: unknown, check) => {
    const path = pathOf(value) as string;
    const found = ask(() => look(path));
    if ('value' in found) {
      check.found(later(() => phrase`was ${shown(path)}, ${kindOf(found.value)}`));
      return decide(path, found.value, check);
    }
    if (!meansMissing(found.code)) {
      return check.cannotJudge(phrase`was ${shown(path)}, which could not be looked at (${found.code})`);
    }
    return ifMissing === 'mismatch'
      ? reportMissing(path, check)
      : check.cannotJudge(later(() => missingWords(path)));
  });
}

/** A matcher of the bytes of a file. */
export function contentMatcher(
  caller: string,
  text: () => Phrase,
  decide: (bytes: Uint8Array, check: Check) => boolean,
): Matcher<FilePath> {
  return pathMatcher(text, 'cannot judge', (path, stats, check) => {
    if (stats.isDirectory()) return check.cannotJudge('has no content to read');
    refuseSpecialFile(caller, path, stats);
    const bytes = readBytes(caller, path, stats.size);
    return 'value' in bytes
      ? decide(bytes.value, check)
      : check.cannotJudge(`could not be read (${bytes.code})`);
  });
}
