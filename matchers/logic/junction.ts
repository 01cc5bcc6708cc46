import {
  builtIn,
  CALLS_ACTUAL,
  type Judge,
  type Matcher,
  operand,
  type Outcome,
  requireSome,
  sharingCalls,
  StringDescription,
  traitsOf,
} from '../../src/core';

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
