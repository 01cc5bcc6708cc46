import { badArgument } from '../../src/matcher/arguments/plain-arguments';
import type { Matcher } from '../../src/matcher/matcher';
import { isObjectLike } from '../../src/value/read';
import { bounded, type Orderable, type OrderedWith } from './ordering';

/**
 * Matches a date, or a Temporal value, that is earlier than the one given.
 *
 * @example
 * ```ts
 * assertThat(new Date('2020-01-01'), dateBefore(new Date('2021-01-01')));
 * assertThat(new Date('2022-01-01'), dateBefore(new Date('2021-01-01'))); // fails: was Date("2022-01-01T00:00:00.000Z")
 * ```
 */
export function dateBefore<B extends Orderable & object>(date: B): Matcher<OrderedWith<B>> {
  return bounded('dateBefore', 'before', requireDate('dateBefore', date), (order) => order < 0);
}

/**
 * Matches a date, or a Temporal value, that is later than the one given.
 *
 * @example
 * ```ts
 * assertThat(new Date('2022-01-01'), dateAfter(new Date('2021-01-01')));
 * assertThat(new Date('soon'), dateAfter(new Date('2021-01-01'))); // fails: was Date("Invalid Date") (a Date, not a valid date)
 * ```
 */
export function dateAfter<B extends Orderable & object>(date: B): Matcher<OrderedWith<B>> {
  return bounded('dateAfter', 'after', requireDate('dateAfter', date), (order) => order > 0);
}

function requireDate(caller: string, date: unknown): object {
  if (!isObjectLike(date)) throw badArgument(caller, 'a Date or a Temporal value', date);
  return date;
}
