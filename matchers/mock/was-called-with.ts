import { phrase } from '../../src/description/phrase';
import { showExpected } from '../../src/description/printing/print';
import type { Matcher } from '../../src/matcher/matcher';
import { variadicFactory } from '../../src/shared/factory';
import { callsMatcher, callStep, type ExpectedArguments, type SpyTaking } from './call-arguments';
import { callSummary, findCall } from './spy';

/**
 * Matches a spy that had a call with just these arguments. A failure shows the nearest call.
 *
 * @param expected - A value or a matcher for each argument.
 * @example
 * ```ts
 * import { mock } from 'node:test';
 *
 * const send = mock.fn((to: string, copies: number) => `${to} ${copies}`);
 * send('ann', 2);
 * assertThat(send, wasCalledWith('ann', greaterThan(1)));
 * assertThat(send, wasCalledWith('bob', 2)); // fails: (call 1)[0] was "ann", expected "bob"
 * ```
 */
export const wasCalledWith = variadicFactory<
  <const V extends readonly unknown[], C = never>(
    ...expected: ExpectedArguments<V, C>
  ) => Matcher<SpyTaking<V, C>>
>({ name: 'wasCalledWith', rest: 'expected' }, (expected) =>
  callsMatcher(
    'wasCalledWith',
    () => phrase`a spy called with ${showExpected(expected)}`,
    expected,
    (call) => `hasItem(${call})`,
    (calls, matcher, context) =>
      findCall(
        matcher,
        calls,
        calls.length,
        (index) => [calls.at(index), callStep(index)],
        () => callSummary(calls),
        context,
      ),
  ),
);
