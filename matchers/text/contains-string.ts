import { around, codePoints, commonPrefix, isLong } from '../../src/description/contrast';
import { print } from '../../src/description/print';
import { MISMATCH } from '../../src/equality/verdict';
import { readSwitch, requireType } from '../../src/matcher/arguments/plain-arguments';
import type { Matcher } from '../../src/matcher/matcher';
import { foldCase, foundAt, textMatcher } from './text-matcher';

/** Where a part of a string is, or -1; and if it is not there, where the longest start of it is. */
interface Search {
  find(text: string, part: string): number;
  near(text: string, part: string): number;
}

/**
 * Matches a string that has this text in it.
 *
 * @example
 * ```ts
 * assertThat('Hello', containsString('ELL', { ignoreCase: true }));
 * assertThat('my pw is 1', not(containsString('pw'))); // fails: was "my pw is 1" (found at index 3)
 * ```
 */
export function containsString(part: string, options?: { ignoreCase?: boolean }): Matcher<string> {
  return substring('containsString', 'containing', part, options, {
    find: (text, wanted) => text.indexOf(wanted),
    near: longestStart,
  });
}

/**
 * Matches a string that begins with this text.
 *
 * @example
 * ```ts
 * assertThat('https://example.org', startsWith('https:'));
 * assertThat('ftp://example.org', startsWith('https:')); // fails: was "ftp://example.org"
 * ```
 */
export function startsWith(start: string, options?: { ignoreCase?: boolean }): Matcher<string> {
  return substring('startsWith', 'starting with', start, options, {
    find: (text, wanted) => (text.startsWith(wanted) ? 0 : -1),
    near: () => 0,
  });
}

/**
 * Matches a string that ends with this text.
 *
 * @example
 * ```ts
 * assertThat('photo.JPG', endsWith('.jpg', { ignoreCase: true }));
 * assertThat('photo.png', endsWith('.jpg')); // fails: was "photo.png"
 * ```
 */
export function endsWith(end: string, options?: { ignoreCase?: boolean }): Matcher<string> {
  const near = (text: string, wanted: string): number => Math.max(text.length - wanted.length, 0);
  return substring('endsWith', 'ending with', end, options, {
    find: (text, wanted) => (text.endsWith(wanted) ? near(text, wanted) : -1),
    near,
  });
}

function substring(
  caller: string,
  relation: string,
  part: string,
  options: object | undefined,
  search: Search,
): Matcher<string> {
  requireType(caller, 'the text to look for', part, 'string');
  const ignoreCase = readSwitch(caller, options, 'ignoreCase');
  const wanted = ignoreCase ? foldCase(part) : part;
  return textMatcher(
    () => `a string ${relation} ${print(part)}${ignoreCase ? ', ignoring case' : ''}`,
    (actual) => {
      const text = ignoreCase ? foldCase(actual) : actual;
      const index = search.find(text, wanted);
      if (index >= 0) return foundAt(actual, index);
      return {
        verdict: MISMATCH,
        explain(report) {
          const start = search.near(text, wanted);
          const shared = commonPrefix(text.slice(start), wanted);
          const at = start + shared;
          const where =
            isLong(actual) || isLong(part)
              ? `, which parts from it at index ${at}, where ${around(part, shared)} was wanted`
              : '';
          const note =
            at < text.length && (shared > 0 || text.startsWith(wanted.slice(1), start + 1))
              ? codePoints(text, at, wanted, shared)
              : '';
          report.found(
            () =>
              shared > 2
                ? `was ${around(actual, at)}${where}${note}`
                : `was ${at > 0 ? around(actual, at) : print(actual)}${note}`,
            1 - shared / (wanted.length + 1),
          );
        },
      };
    },
  );
}

function longestStart(text: string, part: string): number {
  let [found, tooLong] = [0, part.length];
  while (tooLong - found > 1) {
    const length = (found + tooLong) >> 1;
    if (text.includes(part.slice(0, length))) found = length;
    else tooLong = length;
  }
  // If not even the first character is there, it may be the one look-alike.
  return found > 0 ? text.indexOf(part.slice(0, found)) : Math.max(text.indexOf(part.slice(1)) - 1, 0);
}
