import {
  check,
  type Evaluation,
  type ExpectedList,
  explainPart,
  factory,
  type Judged,
  type Matcher,
  type Proof,
  type Report,
  some,
} from '../../src/core';
import { junction } from './junction';

/** What matching one of `V` proves. */
export type ProvenByAny<V extends readonly unknown[]> = Proof<V[number]>;

/**
 * Matches if at least one does. A failure says why each did not.
 *
 * @param expected - The values or matchers of which one must match.
 * @example
 * ```ts
 * assertThat('b', anyOf('a', 'b'));
 * assertThat(5, anyOf(lessThan(0), greaterThan(9))); // fails: matched none of the alternatives …
 * ```
 */
export const anyOf = factory(
  'anyOf(...expected)',
  <const V extends readonly unknown[], C = never>(
    ...expected: ExpectedList<V, C>
  ): Matcher<Judged<V[number], C>, ProvenByAny<V>> => disjunction('anyOf', expected),
);

export function disjunction<T, Proven>(caller: string, expected: readonly unknown[]): Matcher<T, Proven> {
  return junction(caller, expected, 'or', (branches, actual) =>
    some((index) => (index < branches.length ? check(branches[index], actual) : undefined), explainEach),
  );
}

function explainEach(checks: Iterable<Evaluation>, report: Report): void {
  const failed = [...checks];
  if (failed.length === 1) return explainPart(failed[0], report);
  const list = report.under(() => 'matched none of the alternatives');
  failed.forEach((result, index) => explainPart(result, list.alternative(index, failed.length)));
}
