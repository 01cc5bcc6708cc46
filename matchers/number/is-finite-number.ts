import { defineMatcher, factory, type Matcher } from '../../src/toolkit';

/**
 * Matches a number other than NaN and the infinities.
 *
 * @example
 * ```ts
 * assertThat(3.5, isFiniteNumber());
 * assertThat(1 / 0, isFiniteNumber()); // fails: was <Infinity>
 * ```
 */
export const isFiniteNumber = factory({ name: 'isFiniteNumber' }, (): Matcher<number> =>
  defineMatcher('number', 'a finite number', (actual) => Number.isFinite(actual)),
);
