import { requireNumber } from '../../src/matcher/arguments/plain-arguments';
import type { Matcher } from '../../src/matcher/matcher';
import { variadicFactory } from '../../src/shared/factory';
import { type ExpectedArguments, oneCall, type SpyTaking } from './call-arguments';

/**
 * Matches a spy whose call number `n`, counting from 1, had just these arguments.
 *
 * @param n - The call's number, counting from 1.
 * @param expected - A value or a matcher for each argument.
 * @example
 * ```ts
 * import { mock } from 'node:test';
 *
 * const move = mock.fn((x: number) => x);
 * move(5);
 * assertThat(move, wasNthCalledWith(1, 5));
 * assertThat(move, wasNthCalledWith(2, 5)); // fails: was called 1 time: [5]
 * ```
 */
export const wasNthCalledWith = variadicFactory<
  <const V extends readonly unknown[], C = never>(
    n: number,
    ...expected: ExpectedArguments<V, C>
  ) => Matcher<SpyTaking<V, C>>
>({ name: 'wasNthCalledWith', required: ['n'], rest: 'expected' }, ([n, ...expected]) => {
  requireNumber(
    'wasNthCalledWith',
    "the call's number, counting from 1",
    n,
    (value) => value >= 1 && value % 1 === 0,
  );
  return oneCall(
    'wasNthCalledWith',
    `call ${n}`,
    expected,
    (call) => `hasProperty(${n - 1}, ${call})`,
    () => n - 1,
  );
});
