import type { ExpectedMessage } from '../matchers/error/has-message';
import { throws } from '../matchers/error/throws';
import { requireSync } from '../src/matcher/arguments/answers';
import { requireType } from '../src/matcher/arguments/plain-arguments';
import { call } from '../src/shared/call';
import { asEntryPoint, refusal } from '../src/shared/refusal';
import { isThenable } from '../src/value/probe';
import { silence } from '../src/value/silence';
import { type Caught, type ErrorArgument, errorArguments } from './error-arguments';
import { requireMatch } from './failing/require-match';
import { announceAssertion } from './on-assertion';

/**
 * Calls a function that must throw, and gives the error back, typed by its class or by what the matcher proves. For a
 * promise or an async function, use {@link assertRejects}.
 *
 * @param action - The function to call.
 * @param type - A class, a matcher, a value for what is thrown to equal, or a RegExp to find in the message.
 * @param message - The whole message, a RegExp to find in it, or a matcher.
 * @example
 * ```ts
 * const error = assertThrows(() => new Array(-1), RangeError);
 * assertThat(error.message, containsString('length'));
 * assertThrows(() => 42, RangeError); // fails: returned <42>
 * ```
 */
export function assertThrows<V = unknown>(
  action: () => unknown,
  type?: ErrorArgument<V>,
  message?: ExpectedMessage,
): Caught<V>;
export function assertThrows(action: () => unknown, ...expected: unknown[]): unknown {
  announceAssertion();
  return asEntryPoint(assertThrows, () => {
    silence(action);
    const matcher = throws(...errorArguments('assertThrows', action, expected));
    if (isThenable(action)) throw refusal(`assertThrows() got a promise. ${FOR_A_PROMISE}`);
    requireType('assertThrows', 'the code to run first, such as () => parse(text)', action, 'function');
    const result = call(action);
    if (!result.threw) requireSync(result.value, 'The function of assertThrows()', FOR_A_PROMISE);
    // The matcher finds the result of the call in its context, and does not call the function again.
    requireMatch(matcher, action, assertThrows, { calls: new Map([[action, result]]) });
    return result.threw ? result.error : undefined;
  });
}

const FOR_A_PROMISE = 'Write await assertRejects(…).';
