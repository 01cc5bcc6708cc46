import {
  PLAIN_ARGUMENT,
  byPart,
  check,
  type Context,
  derivedStep,
  equalityMatcher,
  type Evaluation,
  listReading,
  MATCH,
  type Matcher,
  MISMATCH,
  type Outcome,
  print,
  refuseUncalled,
  saying,
  type Specific,
  twoReadings,
} from '../../src/core';
import { callSummary, type Spy, spyMatcher } from './spy';
import type { Calls } from './spy-records';

/** The values or matchers for a call's arguments. `C` is the spy's type, where the context tells. */
export type ExpectedArguments<V extends readonly unknown[], C> = V | ArgumentContext<ArgumentsOf<NoInfer<C>>>;

export type ArgumentsOf<C> = C extends (...args: infer Args) => unknown ? Args : [];

export type ArgumentContext<Args extends readonly unknown[]> = { [K in keyof Args]: Context<Args[K]> };

/** A spy that could have been called with arguments that match `V`. `C` is there to be inferred, as in `Guided`. */
export type SpyTaking<V extends readonly unknown[], C> = [V] extends [never]
  ? C
  : Spy<{ -readonly [K in keyof V]: Specific<V[K], C> }>;

/** A matcher of the arguments of a spy's calls, where one list may have been passed for them by mistake. */
export function callsMatcher<T>(
  caller: string,
  text: () => string,
  expected: readonly unknown[],
  judge: (calls: Calls, matcher: Matcher) => Outcome,
): Matcher<T> {
  expected.forEach(refuseUncalled);
  const matcher = equalityMatcher(expected, PLAIN_ARGUMENT);
  return spyMatcher(text, (calls) => {
    const spread = (list: unknown[]): boolean =>
      judge(calls, equalityMatcher(list, PLAIN_ARGUMENT)).verdict === MATCH;
    return twoReadings(judge(calls, matcher), () =>
      listReading(caller, expected, () => calls.flat(), spread),
    );
  });
}

export function oneCall<T>(
  caller: string,
  which: string,
  expected: readonly unknown[],
  indexIn: (calls: Calls) => number,
): Matcher<T> {
  return callsMatcher(
    caller,
    () => `a spy whose ${which} was with ${print(expected)}`,
    expected,
    (calls, matcher) =>
      indexIn(calls) in calls
        ? byPart(checkCall(matcher, calls, indexIn(calls)))
        : saying(MISMATCH, () => callSummary(calls)),
  );
}

export function checkCall(matcher: Matcher, calls: Calls, index: number): Evaluation {
  return check(matcher, calls[index], derivedStep(`call ${index + 1}`));
}
