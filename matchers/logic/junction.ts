import {
  builtIn,
  CALLS_ACTUAL,
  evaluate,
  type Judge,
  listReading,
  MATCH,
  type Matcher,
  operand,
  type Outcome,
  requireSome,
  sharingCalls,
  StringDescription,
  traitsOf,
  twoReadings,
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
  const spread = (items: unknown[], actual: unknown): boolean =>
    evaluate(junction(caller, items, word, judge), actual).verdict === MATCH;
  const judgeAll: Judge = (actual) =>
    twoReadings(judge(branches, actual), () =>
      listReading(
        caller,
        values,
        () => [actual],
        (items) => spread(items, actual),
      ),
    );
  return builtIn(
    () => new StringDescription().appendList('(', ` ${word} `, ')', branches).toString(),
    traits & CALLS_ACTUAL ? sharingCalls(judgeAll) : judgeAll,
    traits,
  );
}
