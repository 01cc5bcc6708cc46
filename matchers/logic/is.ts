import { type Expected, type Judged, type Matcher, type Proof, requireOne } from '../../src/core';
import { operand } from './operand';

/**
 * Matches what the matcher does, or a value equal to the one given. It adds no words: it is there to read well.
 *
 * @example
 * ```ts
 * assertThat(3, is(between(2, 4)));
 * assertThat(3, is(4)); // fails: was <3>
 * ```
 */
export function is<const V, C = never>(expected: Expected<V, C>): Matcher<Judged<V, C>, Proof<V>> {
  requireOne('is', arguments, 'allOf(…)');
  return operand('is', expected);
}
