import type { Matcher } from '../../src/matcher/matcher';
import { factory } from '../../src/shared/factory';
import { substring } from './substring';

/**
 * Matches a string that has this text in it.
 *
 * @param part - The text to look for.
 * @param options - `{ ignoreCase: true }` compares in any mix of upper and lower case.
 * @example
 * ```ts
 * assertThat('Hello', containsString('ELL', { ignoreCase: true }));
 * assertThat('my pw is 1', not(containsString('pw'))); // fails: was "my pw is 1" (found at index 3)
 * ```
 */
export const containsString = factory(
  { name: 'containsString', required: ['part'], optional: ['options'] },
  (part: string, options?: { ignoreCase?: boolean }): Matcher<string> =>
    substring('containsString', 'containing', part, options, {
      find: (text, wanted) => text.indexOf(wanted),
      near: longestStart,
    }),
);

function longestStart(text: string, part: string): number {
  let [found, tooLong] = [0, part.length];
  while (tooLong - found > 1) {
    const length = (found + tooLong) >> 1;
    if (text.includes(part.slice(0, length))) found = length;
    else tooLong = length;
  }
  // If even the first character is missing, that character may be a look-alike, so the rest is searched for.
  return found > 0 ? text.indexOf(part.slice(0, found)) : Math.max(text.indexOf(part.slice(1)) - 1, 0);
}
