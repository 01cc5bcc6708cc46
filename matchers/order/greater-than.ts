import type { Matcher } from '../../src/matcher/matcher';
import { factory } from '../../src/shared/factory';
import { bounded, type Orderable, type OrderedWith } from './ordering';

/**
 * Matches a value above the bound. Numbers and bigints mix; nothing else is converted.
 *
 * @param bound - A number, bigint, string, date or Temporal value.
 * @example
 * ```ts
 * assertThat(4n, greaterThan(3));
 * assertThat(3, greaterThan(3)); // fails: was <3>
 * ```
 */
export const greaterThan = factory(
  { name: 'greaterThan', required: ['bound'] },
  <B extends Orderable>(bound: B): Matcher<OrderedWith<B>> =>
    bounded('greaterThan', 'greater than', bound, (order) => order > 0),
);

/**
 * Matches a value at or above the bound.
 *
 * @param bound - A number, bigint, string, date or Temporal value.
 * @example
 * ```ts
 * assertThat(3, greaterThanOrEqualTo(3));
 * assertThat('a', greaterThanOrEqualTo('b')); // fails: was "a"
 * ```
 */
export const greaterThanOrEqualTo = factory(
  { name: 'greaterThanOrEqualTo', required: ['bound'] },
  <B extends Orderable>(bound: B): Matcher<OrderedWith<B>> =>
    bounded('greaterThanOrEqualTo', 'greater than or equal to', bound, (order) => order >= 0),
);
