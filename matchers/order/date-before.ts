import type { Matcher } from '../../src/matcher/matcher';
import { factory } from '../../src/shared/factory';
import { bounded, type Orderable, type OrderedWith, requireDate } from './ordering';

/**
 * Matches a date, or a Temporal value, that is earlier than the one given.
 *
 * @param date - A Date or a Temporal value.
 * @example
 * ```ts
 * assertThat(new Date('2020-01-01'), dateBefore(new Date('2021-01-01')));
 * assertThat(new Date('2022-01-01'), dateBefore(new Date('2021-01-01'))); // fails: was Date("2022-01-01T00:00:00.000Z")
 * ```
 */
export const dateBefore = factory(
  { name: 'dateBefore', required: ['date'] },
  <B extends Orderable & object>(date: B): Matcher<OrderedWith<B>> =>
    bounded('dateBefore', 'before', requireDate('dateBefore', date), (order) => order < 0),
);
