import { phrase } from '../../src/description/phrase';
import { brief, descriptionOf } from '../../src/description/printing/print';
import { toMatcher } from '../../src/matcher/as-matcher';
import { evaluationOf, explain } from '../../src/matcher/judging/evaluate';
import { saying } from '../../src/matcher/judging/outcome';
import { isAnyMatcher, type Matcher } from '../../src/matcher/matcher';
import type { Expected, Opaque, Specific } from '../../src/matcher/types/expected';
import type { Fits } from '../../src/matcher/types/overlap';
import { factory } from '../../src/shared/factory';
import { refusal } from '../../src/shared/refusal';
import { isArray } from '../../src/value/read';
import { type ArgumentsOf, callStep, type MayUseOverload } from './call-arguments';
import { callSummary, type Spy, spyMatcher } from './spy';

/** A spy whose list of calls could match `V`. `C` is the spy's type, where the context tells. */
export type SpyWithCalls<V, C> = [V] extends [never] ? C : Opaque<SpyFor<Specific<V, C>, C>, V>;

/** The arguments of one call of a spy `C`. */
export type CallOf<C> = C extends { mock: { calls: (infer Args extends readonly unknown[])[] } }
  ? Args
  : ArgumentsOf<C>;

type UsesOverload<Call, C> = Call extends readonly unknown[] ? MayUseOverload<Call, C> : never;

/** If the calls `T` do not fit the spy, this is a spy that they would fit, so that the compiler names the argument. */
type SpyFor<T, C> = true extends
  Fits<CallOf<C>[], T> | UsesOverload<T extends readonly unknown[] ? T[number] : never, C>
  ? [C] extends [Spy]
    ? [C] extends [never]
      ? Spy
      : C
    : Spy
  : T extends Iterable<infer Call>
    ? Spy<
        Call extends readonly unknown[] ? Call : Call extends Iterable<infer Argument> ? Argument[] : [Call]
      >
    : T;

/**
 * Matches a spy by the list of its calls, in which each call is a list of arguments. So every matcher of collections
 * works on the calls, and on the arguments of one call.
 *
 * @param calls - A matcher of the list of calls, or an array that has an array of arguments for each call.
 * @example
 * ```ts
 * import { mock } from 'node:test';
 *
 * const run = mock.fn((command: string, id: number) => `${command} ${id}`);
 * run('read', 7);
 * run('delete', 7);
 * assertThat(run, hasCalls(hasItem(startsWithItems('delete'))));
 * assertThat(run, hasCalls([['read', 7], ['delete', 8]])); // fails: (call 2)[1] was <7>, expected <8>
 * ```
 */
export const hasCalls = factory(
  { name: 'hasCalls', required: ['calls'], ifTooMany: 'Put the calls in one array: hasCalls([[1], [2]]).' },
  <const V extends object, C = never>(calls: Expected<V, CallOf<C>[]>): Matcher<SpyWithCalls<V, C>> => {
    if (!isAnyMatcher(calls) && !isListOfCalls(calls)) {
      throw refusal(
        `hasCalls() needs a matcher, or an array of arguments for each call, but got ${brief(calls)}. For one call among others, write wasCalledWith(…) or hasCalls(hasItem([…])).`,
      );
    }
    const matcher = toMatcher(calls);
    return spyMatcher(
      () => phrase`a spy whose calls are ${descriptionOf(matcher)}`,
      (made, context) => {
        const spyCalls = made.all();
        const result = evaluationOf(matcher, spyCalls, undefined, { ...context, spyCalls });
        const { verdict } = result.outcome;
        if (made.length === 0) return saying(verdict, () => callSummary(made));
        return {
          verdict,
          explain: (report) => explain(result, report.with({ stepToItem: callStep, skipsDiff: true })),
        };
      },
    );
  },
);

function isListOfCalls(value: unknown): boolean {
  return isArray(value) && value.every((call) => isArray(call) || isAnyMatcher(call));
}
