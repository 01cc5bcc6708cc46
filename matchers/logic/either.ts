import type { Matcher } from '../../src/matcher/matcher';
import type { Expected, Judged, Proof } from '../../src/matcher/types/expected';
import { factory } from '../../src/shared/factory';
import { disjunction } from './any-of';

/** A matcher that more can be joined to with `or`. */
export type Disjunction<T, Proven> = Matcher<T, Proven> & {
  or<V>(expected: Expected<V, T>): Disjunction<T | Judged<V>, Proven | Proof<V>>;
};

/**
 * `anyOf`, written as a sentence.
 *
 * @param expected - The first value or matcher. Join more with `.or(…)`.
 * @example
 * ```ts
 * assertThat('', either(emptyString()).or(startsWith('#')));
 * assertThat('x', either(emptyString()).or(startsWith('#'))); // fails: matched none of the alternatives …
 * ```
 */
export const either = factory(
  { name: 'either', required: ['expected'], refusesIndex: true, ifTooMany: 'Write either(a).or(b).' },
  <V>(expected: V): Disjunction<Judged<V>, Proof<V>> => chain([expected]),
);

function chain<T, Proven>(expected: readonly unknown[]): Disjunction<T, Proven> {
  return Object.assign(disjunction<T, Proven>('either', expected), {
    or: factory(
      { name: 'or', required: ['expected'], refusesIndex: true, ifTooMany: 'Use .or(a).or(b).' },
      <U, P>(next: unknown) => chain<U, P>([...expected, next]),
    ),
  });
}
