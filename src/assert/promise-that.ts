import { MATCH } from '../equality/verdict';
import { silence } from '../matcher/arguments/answers';
import { badArgument } from '../matcher/arguments/plain-arguments';
import { requireMatcher } from '../matcher/arguments/require-matcher';
import { check } from '../matcher/judging/evaluate';
import type { Matcher } from '../matcher/matcher';
import { ABOUT_RESULTS, traitsOf } from '../matcher/protocol';
import type { Overlapping } from '../matcher/types/overlap';
import { refusal } from '../shared/refusal';
import { isThenable } from '../value/read';
import { startStackAt, withFramesOf } from './failing/call-site';
import { errorFor, failureOf, type Reason } from './failing/failure';
import { requireReasonFirst } from './run-assertion';

/** A promise, or a function that gives one. If the function throws, that counts as a rejection. */
export type Pending<A> = PromiseLike<A> | (() => A | PromiseLike<A>);

/**
 * Waits for a promise to settle, and matches the result with {@link fulfilled}, {@link rejected} or any logic
 * of those. Always `await` it.
 *
 * @example
 * ```ts
 * await promiseThat(Promise.resolve(3), fulfilled(3));
 * await promiseThat('Lookup', async () => 3, rejected(RangeError)); // fails: was fulfilled with <3>
 * ```
 */
export function promiseThat<A>(
  promise: Pending<A>,
  matcher: Matcher<PromiseSettledResult<NoInfer<A>>>,
): Promise<void>;
/** With a reason. */
export function promiseThat<A>(
  reason: Reason,
  promise: Pending<A>,
  matcher: Matcher<PromiseSettledResult<NoInfer<A>>>,
): Promise<void>;
/** For types that overlap though neither contains the other. */
export function promiseThat<A, T>(
  promise: Pending<A>,
  matcher: Overlapping<PromiseFulfilledResult<A>, T, unknown>,
): Promise<void>;
/** For such types, with a reason. */
export function promiseThat<A, T>(
  reason: Reason,
  promise: Pending<A>,
  matcher: Overlapping<PromiseFulfilledResult<A>, T, unknown>,
): Promise<void>;
export async function promiseThat(...args: unknown[]): Promise<void> {
  const site = startStackAt(new Error(), promiseThat);
  args.forEach(silence);
  const [reason, promise, matcher] = args.length > 2 ? args : [undefined, ...args];
  requireMatcher('promiseThat', matcher);
  if (args.length > 2) requireReasonFirst('promiseThat', args.length, reason);
  if (!(traitsOf(matcher) & ABOUT_RESULTS)) {
    throw refusal(
      'promiseThat() matches how a promise settled. Wrap the matcher in fulfilled(…) or rejected(…).',
    );
  }
  const settled = isThenable(promise)
    ? promise
    : typeof promise === 'function' && (async () => await (promise as () => unknown)())();
  if (!settled) {
    throw badArgument('promiseThat', 'a promise that was not awaited, or a function that gives one', promise);
  }
  const [result] = await Promise.allSettled([settled]);
  const checked = check(matcher, result);
  if (checked.outcome.verdict !== MATCH) {
    throw withFramesOf(errorFor(failureOf(reason as Reason | undefined, checked)), site);
  }
}
