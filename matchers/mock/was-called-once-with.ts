import type { Matcher } from '../../src/matcher/matcher';
import { variadicFactory } from '../../src/shared/factory';
import { type ExpectedArguments, oneCall, type SpyTaking } from './call-arguments';

/**
 * Matches a spy that was called exactly once, with exactly these arguments.
 *
 * @param expected - A value or a matcher for each argument.
 * @example
 * ```ts
 * import { mock } from 'node:test';
 *
 * const move = mock.fn((x: number) => x);
 * move(1);
 * assertThat(move, wasCalledOnceWith(1));
 * move(1);
 * assertThat(move, wasCalledOnceWith(1)); // fails: was called 2 times: [1], [1]
 * ```
 */
export const wasCalledOnceWith = variadicFactory<
  <const V extends readonly unknown[], C = never>(
    ...expected: ExpectedArguments<V, C>
  ) => Matcher<SpyTaking<V, C>>
>({ name: 'wasCalledOnceWith', rest: 'expected' }, (expected) =>
  oneCall(
    'wasCalledOnceWith',
    'only call',
    expected,
    (call) => `[${call}]`,
    (calls) => (calls.length === 1 ? 0 : -1),
  ),
);
