import { factory, type Matcher } from '../../src/core';
import { numberMatcher } from './number-matcher';

/**
 * Matches NaN.
 *
 * @example
 * ```ts
 * assertThat(0 / 0, notANumber());
 * assertThat(1, notANumber()); // fails: was <1>
 * ```
 */
export const notANumber = factory('notANumber()', (): Matcher<number> =>
  numberMatcher('<NaN>', Number.isNaN),
);
