import { badArgument } from '../src/matcher/arguments/plain-arguments';
import { requireMatcher } from '../src/matcher/arguments/require-matcher';
import { Trait, traitsOf } from '../src/matcher/protocol';
import type { MatcherFor, UnlessGeneric } from '../src/matcher/types/matcher-for';
import { startStackAt } from '../src/shared/call-site';
import { atUsersLine, refusal } from '../src/shared/refusal';
import { isThenable } from '../src/value/probe';
import { silence } from '../src/value/silence';
import type { Reason } from './failing/failure';
import { requireMatch } from './failing/require-match';
import { announceAssertion } from './on-assertion';
import { requireReasonFirst } from './run-assertion';

/** A promise, or a function that gives one. If the function throws, that counts as a rejection. */
export type Pending<A> = PromiseLike<A> | (() => A | PromiseLike<A>);

/** A `P`, if that could be pending. */
export type MaybePending<P> =
  CouldBePending<P> extends true ? P : UnlessGeneric<P, 'a promise that was not awaited, or a function'>;

type CouldBePending<P> = unknown extends P
  ? true
  : [P] extends [null | undefined]
    ? true
    : [Extract<P, Pending<unknown>>] extends [never]
      ? false
      : true;

type Eventual<P> = unknown extends P
  ? P
  : P extends PromiseLike<infer Value>
    ? Awaited<Value>
    : P extends () => infer Result
      ? Awaited<Result>
      : never;

/** How a `P` may settle. A matcher `T` of what was fulfilled must fit that, though any promise may be rejected. */
export type Settled<P, T> = [Extract<T, { status: 'fulfilled' }>] extends [never]
  ? PromiseSettledResult<Eventual<P>>
  : PromiseFulfilledResult<Eventual<P>>;

/**
 * Waits for a promise to settle, and matches the result with {@link fulfilled}, {@link rejected} or any logic
 * of those. Always `await` it.
 *
 * @param reason - The first line of a failure: a string, or a function that gives one.
 * @param promise - A promise, or a function that gives one. If the function throws, that counts as a rejection.
 * @param matcher - A matcher of how it settled, such as `fulfilled(3)`.
 * @example
 * ```ts
 * await promiseThat(Promise.resolve(3), fulfilled(3));
 * await promiseThat('Lookup', async () => 3, rejected(RangeError)); // fails: was fulfilled with <3>
 * ```
 */
export function promiseThat<A, T = never, P = Pending<A>>(
  promise: MaybePending<P>,
  matcher: MatcherFor<Settled<P, T>, T>,
): Promise<void>;
/** With a reason. */
export function promiseThat<A, T = never, P = Pending<A>>(
  reason: Reason,
  promise: MaybePending<P>,
  matcher: MatcherFor<Settled<P, T>, T>,
): Promise<void>;
export async function promiseThat(...args: unknown[]): Promise<void> {
  announceAssertion();
  const site = startStackAt(new Error(), promiseThat);
  try {
    await judgePromise(args, site);
  } catch (error) {
    throw atUsersLine(error, site);
  }
}

async function judgePromise(args: readonly unknown[], site: Error): Promise<void> {
  args.forEach(silence);
  const [reason, promise, matcher] = args.length > 2 ? args : [undefined, ...args];
  requireMatcher('promiseThat', matcher);
  if (args.length > 2) requireReasonFirst('promiseThat', args.length, reason);
  if (!(traitsOf(matcher) & Trait.TakesResults)) {
    throw refusal(
      'promiseThat() matches how a promise settled. Wrap the matcher in fulfilled(…) or rejected(…).',
    );
  }
  requireMatch(matcher, await settle('promiseThat', promise), site, { reason: reason as Reason | undefined });
}

/** Waits for a promise, or for what a function gives. */
export async function settle(caller: string, promise: unknown): Promise<PromiseSettledResult<unknown>> {
  const pending = isThenable(promise)
    ? promise
    : typeof promise === 'function' && (async () => await (promise as () => unknown)())();
  if (!pending) {
    throw badArgument(caller, 'a promise that was not awaited, or a function that gives one', promise);
  }
  const [result] = await Promise.allSettled([pending]);
  return result;
}
