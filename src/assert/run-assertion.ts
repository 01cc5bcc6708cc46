import type { Failure } from '../description/layout';
import { MATCH } from '../equality/verdict';
import { requireMatcher } from '../matcher/arguments/require-matcher';
import { evaluate } from '../matcher/judging/evaluate';
import { ABOUT_PROMISES, traitsOf } from '../matcher/protocol';
import { refusal } from '../shared/refusal';
import { isThenable } from '../value/read';
import { failureOf, type Reason, requireReason } from './failing/failure';

/** Checks the arguments of `assertThat`, and gives the failure if there is one. */
export function runAssertion(
  count: number,
  first: unknown,
  second: unknown,
  third: unknown,
): Failure | undefined {
  const hasReason = count > 2;
  const actual = hasReason ? second : first;
  const matcher = hasReason ? third : second;
  requireMatcher('assertThat', matcher);
  if (hasReason) requireReasonFirst('assertThat', count, first);
  if (isThenable(actual) && !(traitsOf(matcher) & ABOUT_PROMISES)) {
    throw refusal(
      'The actual value is a promise. Await it first, or write await promiseThat(promise, fulfilled(…)).',
    );
  }
  const outcome = evaluate(matcher, actual);
  if (outcome.verdict === MATCH) return undefined;
  return failureOf(hasReason ? (first as Reason) : undefined, { matcher, actual, outcome });
}

/** For `(reason, actual, matcher)`. A second matcher would be taken for the actual, or dropped. */
export function requireReasonFirst(caller: string, count: number, reason: unknown): void {
  if (count > 3) throw refusal(`${caller}() takes one matcher. Join several with allOf(…).`);
  requireReason(caller, reason);
}
