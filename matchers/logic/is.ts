import { type Expected, factory, type Judged, type Matcher, operand, type Proof } from '../../src/core';

/**
 * Matches what the matcher does, or a value equal to the one given. It adds no words: it is there to read well.
 *
 * @param expected - A value or a matcher.
 * @example
 * ```ts
 * assertThat(3, is(between(2, 4)));
 * assertThat(3, is(4)); // fails: was <3>
 * ```
 */
export const is = factory(
  'is(expected)',
  <const V, C = never>(expected: Expected<V, C>): Matcher<Judged<V, C>, Proof<V>> => operand('is', expected),
  { several: 'allOf(…)' },
);
