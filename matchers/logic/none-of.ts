import type { ExpectedList, Judged, Matcher } from '../../src/core';
import { disjunction } from './any-of';
import { not } from './not';

/**
 * Matches if each one rejects the value: `not(anyOf(…))`.
 *
 * @example
 * ```ts
 * assertThat('c', noneOf('a', 'b'));
 * assertThat(5, noneOf(0, greaterThan(3))); // fails: was <5>, expected not a number greater than <3>
 * ```
 */
export function noneOf<const V extends readonly unknown[], C = never>(
  ...expected: ExpectedList<V, C>
): Matcher<Judged<V[number], C>> {
  return not(disjunction<never, unknown>('noneOf', expected));
}
