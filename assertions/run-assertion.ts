import { MATCH } from '../src/equality/verdict';
import { requireMatcher } from '../src/matcher/arguments/require-matcher';
import { evaluate } from '../src/matcher/judging/evaluate';
import { isMatcher, type Matcher } from '../src/matcher/matcher';
import { Trait, traitsOf } from '../src/matcher/protocol';
import { falseIfThrows } from '../src/shared/call';
import type { EntryPoint } from '../src/shared/call-site';
import { refusal } from '../src/shared/refusal';
import { isThenable } from '../src/value/probe';
import { failureOn, type JudgedFailure, type Reason, requireReason } from './failing/failure';
import { announceAssertion } from './on-assertion';

/** Checks the arguments of `assertThat`, and gives the failure if there is one. `entry` is the function that the user called. */
export function runAssertion(
  entry: EntryPoint,
  count: number,
  first: unknown,
  second: unknown,
  third: unknown,
): JudgedFailure | undefined {
  announceAssertion();
  const hasReason = count > 2;
  const actual = hasReason ? second : first;
  const matcher = hasReason ? third : second;
  requireMatcher('assertThat', matcher);
  if (hasReason) requireReasonFirst('assertThat', count, first);
  if (isThenable(actual) && !(traitsOf(matcher) & Trait.TakesPromises)) {
    throw refusal(
      'The actual value is a promise. Await it first, or write await promiseThat(promise, fulfilled(…)). To check that it is one, use isPromise().',
    );
  }
  const failure = failureOn(matcher, actual, entry, hasReason ? { reason: first as Reason } : undefined);
  if (!failure && hasReason && isMatcher(actual)) refuseTwoMatchers(first, actual, matcher);
  return failure;
}

/**
 * `assertThat('abc', one, other)` may be a reason and a matcher under test, or a value and two matchers by mistake.
 * It is a matcher under test if `other` would reject an empty object. It is harmless if both readings pass.
 */
function refuseTwoMatchers(first: unknown, one: Matcher, other: Matcher): void {
  const accepts = (matcher: Matcher, value: unknown): boolean =>
    falseIfThrows(() => evaluate(matcher, value).verdict === MATCH);
  if (!accepts(other, {}) || (accepts(one, first) && accepts(other, first))) return;
  throw refusal(
    'assertThat() takes one matcher. Join several with allOf(…). To test a matcher itself, leave out the reason.',
  );
}

/** Checks a call with a reason. Without this check, a second matcher would be taken for the actual value, or ignored. */
export function requireReasonFirst(caller: string, count: number, reason: unknown): void {
  if (count > 3) throw refusal(`${caller}() takes one matcher. Join several with allOf(…).`);
  requireReason(caller, reason);
}
