import { defineMatcher } from '../../src/matcher/custom/define-matcher';
import type { Matcher } from '../../src/matcher/matcher';
import { factory } from '../../src/shared/factory';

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
