import type { Matcher } from '../../src/core';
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
export function isInteger(): Matcher<number> {
  return numberMatcher('an integer', Number.isInteger);
}
