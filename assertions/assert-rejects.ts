import type { ExpectedMessage } from '../matchers/error/has-message';
import { rejected } from '../matchers/promise/rejected';
import { startStackAt } from '../src/shared/call-site';
import { atUsersLine } from '../src/shared/refusal';
import { silence } from '../src/value/silence';
import { type Caught, type ErrorArgument, errorArguments } from './error-arguments';
import { requireMatch } from './failing/require-match';
import { announceAssertion } from './on-assertion';
import { type MaybePending, type Pending, settle } from './promise-that';

/**
 * Waits for a promise that must be rejected, and resolves to the error, typed by its class or by what the matcher
 * proves. Always `await` it.
 *
 * @param promise - A promise, or a function that gives one. If the function throws, that counts as a rejection.
 * @param type - A class, a matcher, a value for the reason to equal, or a RegExp to find in the message.
 * @param message - The whole message, a RegExp to find in it, or a matcher.
 * @example
 * ```ts
 * const error = await assertRejects(Promise.reject(new RangeError('Too far', { cause: 7 })), RangeError);
 * assertThat(error.cause, is(7));
 * await assertRejects(Promise.resolve(3), /Too far/); // fails: was fulfilled with <3>
 * ```
 */
export function assertRejects<V = unknown, P = Pending<unknown>>(
  promise: MaybePending<P>,
  type?: ErrorArgument<V>,
  message?: ExpectedMessage,
): Promise<Caught<V>>;
export async function assertRejects(promise: unknown, ...expected: unknown[]): Promise<unknown> {
  announceAssertion();
  const site = startStackAt(new Error(), assertRejects);
  try {
    [promise, ...expected].forEach(silence);
    const matcher = rejected(...errorArguments('assertRejects', promise, expected));
    const result = await settle('assertRejects', promise);
    requireMatch(matcher, result, site);
    return (result as { reason?: unknown }).reason;
  } catch (error) {
    throw atUsersLine(error, site);
  }
}
