import { outcomeOf } from '../../src/matcher/judging/outcome';
import type { Matcher } from '../../src/matcher/matcher';
import { textMatcher } from './text-matcher';

/**
 * Matches `''`.
 *
 * @example
 * ```ts
 * assertThat('', emptyString());
 * assertThat(' ', emptyString()); // fails: was " "
 * ```
 */
export function emptyString(): Matcher<string> {
  return textMatcher(
    () => 'an empty string',
    (actual) => outcomeOf(actual === ''),
  );
}
