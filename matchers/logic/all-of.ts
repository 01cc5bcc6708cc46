import { WHOLLY_DIFFERENT } from '../../src/description/findings/report';
import { MATCH, MISMATCH, type Verdict } from '../../src/equality/verdict';
import { evaluate, type Evaluation, evaluationOf, explainPart } from '../../src/matcher/judging/evaluate';
import { explainAllMatched } from '../../src/matcher/judging/explain-parts';
import type { Outcome } from '../../src/matcher/judging/outcome';
import type { Matcher } from '../../src/matcher/matcher';
import { type MatchContext, Trait, traitsOf } from '../../src/matcher/protocol';
import type { ExpectedList, Impossible, Judged, Proof, Trusted } from '../../src/matcher/types/expected';
import type { Misfit } from '../../src/matcher/types/overlap';
import { variadicFactory } from '../../src/shared/factory';
import { junction } from './junction';

/** The type that all of `V` can judge. It is the context's type `C` if each of them could match a `C`. */
export type JudgedByAll<V extends readonly unknown[], C> = [C] extends [never]
  ? Shared<V>
  : [Misfit<V[number], C>] extends [never]
    ? C
    : Misfit<V[number], C>;

type Shared<V extends readonly unknown[]> = V extends readonly [infer First, ...infer Rest]
  ? Common<Judged<First>, Shared<Rest>>
  : V extends readonly []
    ? unknown
    : Judged<V[number]>;

/** What is both an `A` and a `B`. */
export type Common<A, B> = [A & B] extends [never] ? Impossible<A, B> : A & B;

/** What matching all of `V` proves. */
export type ProvenByAll<V extends readonly unknown[]> = V extends readonly [infer First, ...infer Rest]
  ? Proof<First> & ProvenByAll<Rest>
  : unknown;

/**
 * Matches if every matcher does. It stops at the first mismatch, so an earlier matcher can guard a later one.
 *
 * @param expected - The values or matchers that must all match.
 * @example
 * ```ts
 * assertThat('abc', allOf(startsWith('a'), endsWith('c')));
 * assertThat(9, allOf(greaterThan(1), lessThan(5))); // fails: was <9>, expected a number less than <5>
 * ```
 */
export const allOf = variadicFactory<
  <const V extends readonly unknown[], C = never>(
    ...expected: ExpectedList<V, C>
  ) => Matcher<Trusted<JudgedByAll<V, C>>, ProvenByAll<V>>
>({ name: 'allOf', rest: 'expected' }, (expected) => conjunction('allOf', expected));

export function conjunction<T, Proven>(caller: string, expected: readonly unknown[]): Matcher<T, Proven> {
  return junction(caller, expected, 'and', judgeAll);
}

/** Matches if every branch does. It stops at the first mismatch, so an earlier branch can guard a later one. */
function judgeAll(branches: readonly Matcher[], actual: unknown, context?: MatchContext): Outcome {
  const results: Evaluation[] = [];
  let verdict: Verdict = MATCH;
  for (const branch of branches) {
    const result = evaluationOf(branch, actual, undefined, context);
    results.push(result);
    if (result.outcome.verdict < verdict) verdict = result.outcome.verdict;
    if (verdict === MISMATCH) break;
  }
  return {
    verdict,
    explain(report) {
      const deciding = results.filter((result) => result.outcome.verdict === verdict);
      if (verdict === MATCH) explainAllMatched(actual, deciding, report);
      else explainPart(deciding[0], report);
      // Distances matter only in the search for the nearest item, which shows nothing.
      if (!report.hasRoom) report.addDistance(distanceOfRest(branches, results.length, actual));
    },
  };
}

/**
 * How far a value is from the branches after the one that failed, which start at `next`. The failed branch may guard them,
 * so only those that need no guard are run.
 */
function distanceOfRest(branches: readonly Matcher[], next: number, actual: unknown): number {
  const needsNoGuard = (branch: Matcher): boolean => (traitsOf(branch) & Trait.NeedsNoGuard) !== 0;
  // A value with the wrong tag or id is further off than any value that gets past that branch.
  const ifUnknown = needsNoGuard(branches[next - 1]) ? WHOLLY_DIFFERENT : 1;
  const distanceTo = (branch: Matcher): number =>
    needsNoGuard(branch) ? Number(evaluate(branch, actual).verdict !== MATCH) : ifUnknown;
  return branches.slice(next).reduce((sum, branch) => sum + distanceTo(branch), 0);
}
