import type { Matcher } from '../../src/core';
import { bounded, type Orderable, type OrderedWith } from './ordering';

/**
 * Matches a value above the bound. Numbers and bigints mix; nothing else is converted.
 *
 * @example
 * ```ts
 * assertThat(4n, greaterThan(3));
 * assertThat(3, greaterThan(3)); // fails: was <3>
 * ```
 */
export function greaterThan<B extends Orderable>(bound: B): Matcher<OrderedWith<B>> {
  return bounded('greaterThan', 'greater than', bound, (order) => order > 0);
}

/**
 * Matches a value at or above the bound.
 *
 * @example
 * ```ts
 * assertThat(3, greaterThanOrEqualTo(3));
 * assertThat('a', greaterThanOrEqualTo('b')); // fails: was "a"
 * ```
 */
export function greaterThanOrEqualTo<B extends Orderable>(bound: B): Matcher<OrderedWith<B>> {
  return bounded('greaterThanOrEqualTo', 'greater than or equal to', bound, (order) => order >= 0);
}
