import type { Matcher } from '../../src/matcher/matcher';
import { factory } from '../../src/shared/factory';
import { bounded, type Orderable, type OrderedWith } from './ordering';

/**
 * Matches a value below the bound.
 *
 * @param bound - A number, bigint, string, date or Temporal value.
 * @example
 * ```ts
 * assertThat(2, lessThan(3));
 * assertThat(NaN, lessThan(3)); // fails: was <NaN> (not a number)
 * ```
 */
export const lessThan = factory(
  { name: 'lessThan', required: ['bound'] },
  <B extends Orderable>(bound: B): Matcher<OrderedWith<B>> =>
    bounded('lessThan', 'less than', bound, (order) => order < 0),
);

/**
 * Matches a value at or below the bound.
 *
 * @param bound - A number, bigint, string, date or Temporal value.
 * @example
 * ```ts
 * assertThat(3, lessThanOrEqualTo(3));
 * assertThat(4, lessThanOrEqualTo(3)); // fails: was <4>
 * ```
 */
export const lessThanOrEqualTo = factory(
  { name: 'lessThanOrEqualTo', required: ['bound'] },
  <B extends Orderable>(bound: B): Matcher<OrderedWith<B>> =>
    bounded('lessThanOrEqualTo', 'less than or equal to', bound, (order) => order <= 0),
);
