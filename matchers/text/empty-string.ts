import { defineMatcher, factory, type Matcher } from '../../src/core';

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
  defineMatcher('string', 'an empty string', (actual) => actual === ''),
);
