import { defineMatcher } from '../../src/matcher/custom/define-matcher';
import type { Matcher } from '../../src/matcher/matcher';
import { factory } from '../../src/shared/factory';

/**
 * Matches NaN.
 *
 * @example
 * ```ts
 * assertThat(0 / 0, notANumber());
 * assertThat(1, notANumber()); // fails: was <1>
 * ```
 */
export const notANumber = factory({ name: 'notANumber' }, (): Matcher<number> =>
  defineMatcher('number', '<NaN>', (actual) => Number.isNaN(actual)),
);
