import { evaluationOf, explainPart } from '../../src/matcher/judging/evaluate';
import { some } from '../../src/matcher/judging/kleene';
import type { Outcome } from '../../src/matcher/judging/outcome';
import type { Matcher } from '../../src/matcher/matcher';
import type { MatchContext } from '../../src/matcher/protocol';
import type { ExpectedList, Judged, Proof } from '../../src/matcher/types/expected';
import { variadicFactory } from '../../src/shared/factory';
import { junction } from './junction';

/** What matching one of `V` proves. */
export type ProvenByAny<V extends readonly unknown[]> = Proof<V[number]>;

/**
 * Matches if at least one matcher does. A failure says why each matcher did not.
 *
 * @param expected - The values or matchers of which one must match.
 * @example
 * ```ts
 * assertThat('b', anyOf('a', 'b'));
 * assertThat(5, anyOf(lessThan(0), greaterThan(9))); // fails: matched none of the alternatives …
 * ```
 */
export const anyOf = variadicFactory<
  <const V extends readonly unknown[], C = never>(
    ...expected: ExpectedList<V, C>
  ) => Matcher<Judged<V[number], C>, ProvenByAny<V>>
>({ name: 'anyOf', rest: 'expected' }, (expected) => disjunction('anyOf', expected));

export function disjunction<T, Proven>(caller: string, expected: readonly unknown[]): Matcher<T, Proven> {
  return junction(caller, expected, 'or', judgeAny);
}

/** Matches if any branch does. A failure says why each branch did not. */
function judgeAny(branches: readonly Matcher[], actual: unknown, context?: MatchContext): Outcome {
  return some(
    (index) =>
      index < branches.length ? evaluationOf(branches[index], actual, undefined, context) : undefined,
    (results, report) => {
      const failed = [...results];
      if (failed.length === 1) return explainPart(failed[0], report);
      const list = report.under(() => 'matched none of the alternatives');
      failed.forEach((result, index) => explainPart(result, list.alternative(index, failed.length)));
    },
  );
}
