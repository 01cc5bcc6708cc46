import { type Expected, factory, type Judged, type Matcher, operand, type Proof } from '../../src/toolkit';

/**
 * Matches what the given matcher matches, or a value equal to the given value. It only makes an assertion read well.
 *
 * @param expected - A value or a matcher.
 * @example
 * ```ts
 * assertThat(3, is(between(2, 4)));
 * assertThat(3, is(4)); // fails: was <3>
 * ```
 */
export const is = factory(
  { name: 'is', required: ['expected'], refusesIndex: true, ifTooMany: 'Use allOf(…).' },
  <const V, C = never>(expected: Expected<V, C>): Matcher<Judged<V, C>, Proof<V>> => operand('is', expected),
);
