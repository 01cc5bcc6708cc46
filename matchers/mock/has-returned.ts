import type { Report } from '../../src/description/findings/report';
import { phrase, type Phrase } from '../../src/description/phrase';
import { descriptionOf, showActual } from '../../src/description/printing/print';
import { CANNOT_JUDGE, MATCH, MISMATCH } from '../../src/equality/verdict';
import { builtIn } from '../../src/matcher/judging/built-in';
import { evaluationOf, explain } from '../../src/matcher/judging/evaluate';
import { saying } from '../../src/matcher/judging/outcome';
import type { Matcher } from '../../src/matcher/matcher';
import { Trait, traitsOf } from '../../src/matcher/protocol';
import type { Expected, Specific, Trusted } from '../../src/matcher/types/expected';
import { factory } from '../../src/shared/factory';
import { withHint } from '../../src/shared/hints';
import { isThenable } from '../../src/value/probe';
import { NO_RESULT } from '../../src/value/spy-records';
import { optionalMatcher } from '../arguments';
import { callSummary, findCall, spyMatcher } from './spy';

/** What a spy of type `C` returns. */
export type ResultOf<C> = C extends (...args: never) => infer Result ? Result : never;

export type SpyReturning<Result> = ((...args: never) => Result) | { mock: { results: { value: Result }[] } };

/**
 * Matches a spy that returned from at least one call. If a value or a matcher is given, that call's result must match it.
 *
 * @param expected - A value or a matcher for what was returned. Without it, any will do.
 * @example
 * ```ts
 * import { mock } from 'node:test';
 *
 * const double = mock.fn((x: number) => x * 2);
 * double(2);
 * assertThat(double, hasReturned(4));
 * assertThat(double, hasReturned(5)); // fails: (call 1)(returned) was <4>, expected <5>
 * ```
 */
export const hasReturned = factory(
  { name: 'hasReturned', optional: ['expected'] },
  <const V = unknown, C = never>(
    ...expected: [expected?: Expected<V, ResultOf<C>>]
  ): Matcher<Trusted<[V] extends [never] ? C : SpyReturning<Specific<V, C>>>> => {
    const given = optionalMatcher(expected);
    const matcher = given && unjudgedIfPromise(given);
    return spyMatcher(
      () => phrase`a spy that has returned${matcher ? phrase` ${descriptionOf(matcher)}` : ''}`,
      (calls, context, records) => {
        const results = [...records.returned().entries()].filter(([, value]) => value !== NO_RESULT);
        const found = (): Phrase =>
          results.length > 0
            ? phrase`returned ${showActual(results.map(([, value]) => value))}`
            : phrase`${callSummary(calls)}${calls.length > 0 ? ', and never returned' : ''}`;
        if (!matcher) return saying(results.length > 0 ? MATCH : MISMATCH, found);
        const resultAt = (turn: number): [unknown, () => string] => [
          results[turn][1],
          () => `(call ${results[turn][0] + 1})(returned)`,
        ];
        return findCall(matcher, calls, results.length, resultAt, found, context);
      },
    );
  },
);

/** An async spy returns a promise. If that mismatches, what it resolves to may still match, so it cannot be judged. */
function unjudgedIfPromise(matcher: Matcher): Matcher {
  if (traitsOf(matcher) & Trait.TakesPromises) return matcher;
  return builtIn(
    () => descriptionOf(matcher),
    (result, context) => {
      const evaluation = evaluationOf(matcher, result, undefined, context);
      const { verdict } = evaluation.outcome;
      const explainIt = (report: Report): void => explain(evaluation, report);
      if (verdict === MATCH || !isThenable(result)) return { verdict, explain: explainIt };
      return withHint(
        { verdict: CANNOT_JUDGE, explain: explainIt },
        () =>
          'the spy returned a promise. Await the result of its call, and assert on that. For a spy of Vitest, write hasResolved(…).',
      );
    },
  );
}
