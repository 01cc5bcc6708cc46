import {
  bareFunction,
  builtIn,
  CALLS_ACTUAL,
  isMatcher,
  type Judge,
  type Matcher,
  type Outcome,
  requireSome,
  sharingCalls,
  StringDescription,
  toMatcher,
  traitsOf,
} from '../../src/core';

/** A logic matcher's argument. A bare function is refused: `not(isNull)` would pass for every value. */
export function operand<T = unknown, Proven = unknown>(caller: string, value: unknown): Matcher<T, Proven> {
  if (typeof value === 'function' && !isMatcher(value)) throw bareFunction(caller, value);
  return toMatcher(value);
}

/** Makes a matcher of several branches, which is about whatever any of them is about. */
export function junction<T, Proven>(
  caller: string,
  values: readonly unknown[],
  word: string,
  judge: (branches: readonly Matcher[], actual: unknown) => Outcome,
): Matcher<T, Proven> {
  requireSome(caller, values);
  const branches = values.map((value) => operand(caller, value));
  const traits = branches.reduce((all, branch) => all | traitsOf(branch), 0);
  const judgeAll: Judge = (actual) => judge(branches, actual);
  return builtIn(
    () => new StringDescription().appendList('(', ` ${word} `, ')', branches).toString(),
    traits & CALLS_ACTUAL ? sharingCalls(judgeAll) : judgeAll,
    traits,
  );
}
