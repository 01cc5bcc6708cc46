import { type Phrase, phrase } from '../../src/description/phrase';
import { descriptionOf, showActual } from '../../src/description/printing/print';
import { CANNOT_JUDGE, MATCH, MISMATCH } from '../../src/equality/verdict';
import { type Outcome, saying } from '../../src/matcher/judging/outcome';
import type { Matcher } from '../../src/matcher/matcher';
import type { Expected, Specific, Trusted, Unwrapped } from '../../src/matcher/types/expected';
import type { Fits } from '../../src/matcher/types/overlap';
import { factory } from '../../src/shared/factory';
import { isThenable } from '../../src/value/probe';
import type { Calls, Settled } from '../../src/value/spy-records';
import { optionalMatcher } from '../arguments';
import type { ResultOf } from './has-returned';
import { callSummary, findCall, spyMatcher } from './spy';

/**
 * The compiler's check of a matcher does not look into a promise. So a value that cannot be what the spy `C` resolves to is asked for
 * without a promise, which that check then rejects.
 */
export type SpyResolving<V, C> = [ResultOf<C>] extends [never]
  ? ((...args: never) => PromiseLike<Specific<V, C>>) | { mock: object }
  : (
      ...args: never
    ) => true extends Fits<Awaited<ResultOf<C>>, Unwrapped<V>> ? PromiseLike<unknown> : Unwrapped<V>;

/**
 * Matches a spy that returned a promise which has been fulfilled. If a value or a matcher is given, the promise's value must match it.
 * It *cannot judge* a call that is still pending, or a spy that does not record what its promises gave. Only those of Vitest do.
 *
 * @param expected - A value or a matcher for what the promise gave. Without it, any will do.
 * @example
 * ```ts
 * import { fn } from '@vitest/spy';
 *
 * const load = fn(async () => 4);
 * await load();
 * assertThat(load, hasResolved(4));
 * assertThat(load, hasResolved(5)); // fails: (call 1)(resolved) was <4>, expected <5>
 * ```
 */
export const hasResolved = factory(
  { name: 'hasResolved', optional: ['expected'] },
  <const V = unknown, C = never>(
    ...expected: [expected?: Expected<V, Awaited<ResultOf<C>>>]
  ): Matcher<Trusted<[V] extends [never] ? C : SpyResolving<V, C>>> => {
    const matcher = optionalMatcher(expected);
    return spyMatcher(
      () => phrase`a spy that has resolved${matcher ? phrase` to ${descriptionOf(matcher)}` : ''}`,
      (calls, context, records) => {
        const settled = records.settled?.();
        // Vitest does not wait for a thenable, or for a promise of another realm. It records that object as the value.
        if (!settled || settled.some((one) => one?.type === 'fulfilled' && isThenable(one.value))) {
          return unjudged(
            'was a spy that does not record what its promises gave',
            'await the result of its call, and assert on that.',
          );
        }
        const promises = [...records.returned().entries()].flatMap(([index, result]): Call[] =>
          isThenable(result) ? [{ index, type: 'pending', value: undefined, ...settled[index] }] : [],
        );
        const fulfilled = promises.filter(({ type }) => type === 'fulfilled');
        const found = (): Phrase => whatCameOf(calls, promises);
        const valueAt = (turn: number): [unknown, () => string] => [
          fulfilled[turn].value,
          () => `(call ${fulfilled[turn].index + 1})(resolved)`,
        ];
        const outcome = matcher
          ? findCall(matcher, calls, fulfilled.length, valueAt, found, context)
          : saying(fulfilled.length > 0 ? MATCH : MISMATCH, found);
        const pending = promises.find(({ type }) => type !== 'fulfilled' && type !== 'rejected');
        return pending && outcome.verdict === MISMATCH
          ? unjudged(
              `had a promise from call ${pending.index + 1} that was still pending`,
              'await that call first, or write await eventually(() => spy, hasResolved(…)).',
            )
          : outcome;
      },
    );
  },
);

interface Call extends Settled {
  readonly index: number;
}

function unjudged(words: string, fix: string): Outcome {
  return {
    verdict: CANNOT_JUDGE,
    explain(report) {
      report.add(() => words);
      report.hint(fix, 'mismatch too');
    },
  };
}

function whatCameOf(calls: Calls, promises: readonly Call[]): Phrase {
  const valuesOf = (wanted: string): unknown[] =>
    promises.filter(({ type }) => type === wanted).map(({ value }) => value);
  if (valuesOf('fulfilled').length > 0) return phrase`resolved to ${showActual(valuesOf('fulfilled'))}`;
  if (promises.length > 0) return phrase`only rejected, with ${showActual(valuesOf('rejected'))}`;
  return phrase`${callSummary(calls)}${calls.length > 0 ? ', and never returned a promise' : ''}`;
}
