import { factory, type Matcher, outcomeOf } from '../../src/core';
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
export const emptyString = factory('emptyString()', (): Matcher<string> =>
  textMatcher(
    () => 'an empty string',
    (actual) => outcomeOf(actual === ''),
  ),
);
