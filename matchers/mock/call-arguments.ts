import { type LazyPhrase, phrase } from '../../src/description/phrase';
import { showExpected } from '../../src/description/printing/print';
import { MISMATCH } from '../../src/equality/verdict';
import { toMatcher } from '../../src/matcher/as-matcher';
import { judgePart } from '../../src/matcher/judging/evaluate';
import { type Outcome, saying } from '../../src/matcher/judging/outcome';
import type { Matcher } from '../../src/matcher/matcher';
import type { MatchContext } from '../../src/matcher/protocol';
import type { Expected, Specific } from '../../src/matcher/types/expected';
import { withDoubt } from '../../src/shared/doubts';
import { type Calls, recordsOf } from '../../src/value/spy-records';
import { judgeByArguments } from '../list-reading';
import { doubtAboutCount } from './argument-count';
import { callSummary, type Spy, spyMatcher } from './spy';

/** The values or matchers for a call's arguments. `C` is the spy's type, where the context tells. */
export type ExpectedArguments<V extends readonly unknown[], C> = V | ArgumentContext<ArgumentsOf<NoInfer<C>>>;

export type ArgumentsOf<C> = C extends (...args: infer Args) => unknown ? Args : [];

export type ArgumentContext<Args extends readonly unknown[]> = {
  [K in keyof Args]: Expected<never, Args[K]>;
};

/** A spy that could have been called with arguments that match `V`. `C` is there to be inferred from the assertion. */
export type SpyTaking<V extends readonly unknown[], C> = [V] extends [never]
  ? C
  : true extends MayUseOverload<V, C>
    ? C
    : Spy<{ -readonly [K in keyof V]: Specific<V[K], C> }>;

/**
 * Whether the arguments `V` may be for another overload than the last, which is the only one that the compiler infers from.
 * The spies of Jest, Vitest and Sinon drop the other overloads. There, only an argument too many gives them away.
 */
export type MayUseOverload<V, C> = C extends {
  (...args: infer Earlier): unknown;
  (...args: infer Last): unknown;
}
  ? [Earlier, Last] extends [Last, Earlier]
    ? HasMoreThan<V, Last>
    : unknown[] extends Earlier
      ? HasMoreThan<V, Last>
      : true
  : C extends { mock: { calls: (infer Args extends readonly unknown[])[] } }
    ? HasMoreThan<V, Args>
    : false;

type HasMoreThan<V, Args extends readonly unknown[]> = number extends Args['length']
  ? false
  : `${Extract<Required<Args>, readonly unknown[]>['length']}` extends keyof V
    ? true
    : false;

/**
 * A matcher of the arguments of a spy's calls. `judge` gets the calls, and a matcher of one call's arguments. For advice,
 * `inCalls` gives the code of a matcher of all the calls that means the same.
 */
export function callsMatcher<T>(
  caller: string,
  text: LazyPhrase,
  expected: readonly unknown[],
  inCalls: (call: string) => string,
  judge: (calls: Calls, matcher: Matcher, context?: MatchContext) => Outcome,
): Matcher<T> {
  const judgeFor = (args: readonly unknown[]): ((calls: Calls, context?: MatchContext) => Outcome) => {
    // This refuses a factory that was not called.
    for (const arg of args) if (typeof arg === 'function') toMatcher(arg);
    const matcher = toMatcher(args);
    return (calls, context) => judge(calls, matcher, context);
  };
  const judgeCalls = judgeByArguments(caller, expected, judgeFor, (calls) => calls.all().flat());
  return withDoubt(spyMatcher(text, judgeCalls), (spy) =>
    doubtAboutCount(recordsOf(spy)?.calls.all() ?? [], expected, judgeCalls, inCalls),
  );
}

/** A matcher of the arguments of one call. `indexIn` picks that call, and `which` names it in the description. */
export function oneCall<T>(
  caller: string,
  which: string,
  expected: readonly unknown[],
  inCalls: (call: string) => string,
  indexIn: (calls: Calls) => number,
): Matcher<T> {
  return callsMatcher(
    caller,
    () => phrase`a spy whose ${which} was with ${showExpected(expected)}`,
    expected,
    inCalls,
    (calls, matcher, context) =>
      indexIn(calls) >= 0 && indexIn(calls) < calls.length
        ? judgePart(matcher, calls.at(indexIn(calls)), callStep(indexIn(calls)), context)
        : saying(MISMATCH, () => callSummary(calls)),
  );
}

export function callStep(index: number): () => string {
  return () => `(call ${index + 1})`;
}
