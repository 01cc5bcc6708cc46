import { around, factory, MATCHED, type Matcher, MISMATCH, saying } from '../../src/core';
import { textMatcher } from './text-matcher';

/**
 * Matches a string that is empty or all white space.
 *
 * @example
 * ```ts
 * assertThat(' \n', blankString());
 * assertThat(' a', blankString()); // fails: was " a"
 * ```
 */
export const blankString = factory('blankString()', (): Matcher<string> =>
  textMatcher(
    () => 'a blank string',
    (actual) => {
      const index = actual.search(/\S/);
      return index < 0 ? MATCHED : saying(MISMATCH, () => `was ${around(actual, index)}`);
    },
  ),
);
