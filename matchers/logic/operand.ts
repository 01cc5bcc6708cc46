import { StringDescription } from '../../src/description/string-description';
import { requireSome } from '../../src/matcher/arguments/plain-arguments';
import { bareFunction } from '../../src/matcher/arguments/require-matcher';
import { toMatcher } from '../../src/matcher/as-matcher';
import { builtIn } from '../../src/matcher/judging/built-in';
import { sharingCalls } from '../../src/matcher/judging/call';
import type { Outcome } from '../../src/matcher/judging/outcome';
import { isMatcher, type Matcher } from '../../src/matcher/matcher';
import { CALLS_ACTUAL, type Judge, traitsOf } from '../../src/matcher/protocol';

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
