import { factory, type Matcher } from '../../src/core';
import { numberMatcher } from './number-matcher';

/**
 * Matches a number with no fraction.
 *
 * @example
 * ```ts
 * assertThat(3, isInteger());
 * assertThat(3.5, isInteger()); // fails: was <3.5>
 * ```
 */
export const isInteger = factory('isInteger()', (): Matcher<number> =>
  numberMatcher('an integer', Number.isInteger),
);
