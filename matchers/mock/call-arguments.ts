import {
  byPart,
  check,
  type Context,
  derivedStep,
  equalityMatcher,
  type Evaluation,
  type Matcher,
  MISMATCH,
  print,
  refuseUncalled,
  saying,
  type Specific,
} from '../../src/core';
import { type Calls, callSummary, type Spy, spyMatcher } from './spy';

/** The values or matchers for a call's arguments. `C` is the spy's type, where the context tells. */
export type ExpectedArguments<V extends readonly unknown[], C> = V | ArgumentContext<ArgumentsOf<NoInfer<C>>>;

export type ArgumentsOf<C> = C extends (...args: infer Args) => unknown ? Args : [];

export type ArgumentContext<Args extends readonly unknown[]> = { [K in keyof Args]: Context<Args[K]> };

/** A spy that could have been called with arguments that match `V`. `C` is there to be inferred, as in `Guided`. */
export type SpyTaking<V extends readonly unknown[], C> = [V] extends [never]
  ? C
  : Spy<{ -readonly [K in keyof V]: Specific<V[K], C> }>;

export function oneCall<T>(
  which: string,
  expected: readonly unknown[],
  indexIn: (calls: Calls) => number,
): Matcher<T> {
  const matcher = argumentsMatcher(expected);
  return spyMatcher(
    () => `a spy whose ${which} was with ${print(expected)}`,
    (calls) =>
      indexIn(calls) in calls
        ? byPart(checkCall(matcher, calls, indexIn(calls)))
        : saying(MISMATCH, () => callSummary(calls)),
  );
}

export function argumentsMatcher(expected: readonly unknown[]): Matcher {
  expected.forEach(refuseUncalled);
  return equalityMatcher(expected);
}

export function checkCall(matcher: Matcher, calls: Calls, index: number): Evaluation {
  return check(matcher, calls[index], derivedStep(`call ${index + 1}`));
}
