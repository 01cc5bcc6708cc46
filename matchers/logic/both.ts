import type { Matcher } from '../../src/matcher/matcher';
import type { Expected, Judged, Proof, Trusted } from '../../src/matcher/types/expected';
import { factory } from '../../src/shared/factory';
import { type Common, conjunction } from './all-of';

/** A matcher that more can be joined to with `and`. */
export type Conjunction<T, Proven> = Matcher<T, Proven> & {
  and<V>(expected: Expected<V, T>): Conjunction<Trusted<Common<T, Judged<V>>>, Proven & Proof<V>>;
};

/**
 * `allOf`, written as a sentence.
 *
 * @param expected - The first value or matcher. Join more with `.and(…)`.
 * @example
 * ```ts
 * assertThat(3, both(greaterThan(1)).and(lessThan(5)));
 * assertThat(7, both(greaterThan(1)).and(lessThan(5))); // fails: was <7>, expected a number less than <5>
 * ```
 */
export const both = factory(
  { name: 'both', required: ['expected'], refusesIndex: true, ifTooMany: 'Write both(a).and(b).' },
  <V>(expected: V): Conjunction<Judged<V>, Proof<V>> => chain([expected]),
);

function chain<T, Proven>(expected: readonly unknown[]): Conjunction<T, Proven> {
  return Object.assign(conjunction<T, Proven>('both', expected), {
    and: factory(
      { name: 'and', required: ['expected'], refusesIndex: true, ifTooMany: 'Use .and(a).and(b).' },
      <U, P>(next: unknown) => chain<U, P>([...expected, next]),
    ),
  });
}
