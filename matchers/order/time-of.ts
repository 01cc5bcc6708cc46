import { attempt } from '../../src/value/read';
import { brandOf } from '../../src/value/type-of';

/** The time of a `Date` from any realm, which is NaN if the date is invalid. Any other value has no time. */
export function timeOf(value: unknown): number | undefined {
  const time = brandOf(value) === 'Date' && attempt(() => (value as Date).getTime());
  return typeof time === 'number' ? time : undefined;
}
