import type { Matcher } from '../../src/matcher/matcher';
import { factory } from '../../src/shared/factory';
import { bounded, type Orderable, type OrderedWith, requireDate } from './ordering';

/**
 * Matches a date, or a Temporal value, that is later than the one given.
 *
 * @param date - A Date or a Temporal value.
 * @example
 * ```ts
 * assertThat(new Date('2022-01-01'), dateAfter(new Date('2021-01-01')));
 * assertThat(new Date('soon'), dateAfter(new Date('2021-01-01'))); // fails: was Date("Invalid Date") (a Date, not a valid date)
 * ```
 */
export const dateAfter = factory(
  { name: 'dateAfter', required: ['date'] },
  <B extends Orderable & object>(date: B): Matcher<OrderedWith<B>> =>
    bounded('dateAfter', 'after', requireDate('dateAfter', date), (order) => order > 0),
);
