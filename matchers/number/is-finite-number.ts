import { defineMatcher, factory, type Matcher } from '../../src/core';

/**
 * Matches a number other than NaN and the infinities.
 *
 * @example
 * ```ts
 * assertThat(3.5, isFiniteNumber());
 * assertThat(1 / 0, isFiniteNumber()); // fails: was <Infinity>
 * ```
 */
export const isFiniteNumber = factory('isFiniteNumber()', (): Matcher<number> =>
  defineMatcher('number', 'a finite number', (actual) => Number.isFinite(actual)),
);
