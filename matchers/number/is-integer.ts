import { defineMatcher } from '../../src/matcher/custom/define-matcher';
import type { Matcher } from '../../src/matcher/matcher';
import { factory } from '../../src/shared/factory';

/**
 * Matches a number with no fraction.
 *
 * @example
 * ```ts
 * assertThat(3, isInteger());
 * assertThat(3.5, isInteger()); // fails: was <3.5>
 * ```
 */
export const isInteger = factory({ name: 'isInteger' }, (): Matcher<number> =>
  defineMatcher('number', 'an integer', (actual) => Number.isInteger(actual)),
);
