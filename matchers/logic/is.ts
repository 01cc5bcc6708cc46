import { wholeOperand } from '../../src/matcher/arguments/matcher-arguments';
import type { Matcher } from '../../src/matcher/matcher';
import type { Expected, Judged, Proof } from '../../src/matcher/types/expected';
import { factory } from '../../src/shared/factory';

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
  <const V, C = never>(expected: Expected<V, C>): Matcher<Judged<V, C>, Proof<V>> =>
    wholeOperand('is', expected),
);
