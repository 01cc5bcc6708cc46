import type { Matcher } from '../../src/core';
import { bounded, type Orderable, type OrderedWith } from './ordering';

/**
 * Matches a value below the bound.
 *
 * @example
 * ```ts
 * assertThat(2, lessThan(3));
 * assertThat(NaN, lessThan(3)); // fails: was <NaN> (not a number)
 * ```
 */
export function lessThan<B extends Orderable>(bound: B): Matcher<OrderedWith<B>> {
  return bounded('lessThan', 'less than', bound, (order) => order < 0);
}

/**
 * Matches a value at or below the bound.
 *
 * @example
 * ```ts
 * assertThat(3, lessThanOrEqualTo(3));
 * assertThat(4, lessThanOrEqualTo(3)); // fails: was <4>
 * ```
 */
export function lessThanOrEqualTo<B extends Orderable>(bound: B): Matcher<OrderedWith<B>> {
  return bounded('lessThanOrEqualTo', 'less than or equal to', bound, (order) => order <= 0);
}
