import { type Matcher, outcomeOf } from '../../src/core';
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
