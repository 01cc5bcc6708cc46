import type { Matcher } from '../../src/matcher/matcher';
import type { ExpectedList } from '../../src/matcher/types/expected';
import type { Negated } from '../../src/matcher/types/negated';
import { variadicFactory } from '../../src/shared/factory';
import { disjunction } from './any-of';
import { not } from './not';

/**
 * Matches if every matcher rejects the value: `not(anyOf(…))`.
 *
 * @param expected - The values or matchers of which none may match.
 * @example
 * ```ts
 * assertThat('c', noneOf('a', 'b'));
 * assertThat(5, noneOf(0, greaterThan(3))); // fails: was <5>, expected not a number greater than <3>
 * ```
 */
export const noneOf = variadicFactory<
  <const V extends readonly unknown[], C = never>(
    ...expected: ExpectedList<V, C>
  ) => Matcher<Negated<V[number], C>>
>({ name: 'noneOf', rest: 'expected' }, (expected) => not(disjunction<never, unknown>('noneOf', expected)));
