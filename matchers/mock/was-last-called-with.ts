import type { Matcher } from '../../src/matcher/matcher';
import { variadicFactory } from '../../src/shared/factory';
import { type ExpectedArguments, oneCall, type SpyTaking } from './call-arguments';

/**
 * Matches a spy whose latest call had just these arguments.
 *
 * @param expected - A value or a matcher for each argument.
 * @example
 * ```ts
 * import { mock } from 'node:test';
 *
 * const move = mock.fn((x: number) => x);
 * move(1);
 * move(2);
 * assertThat(move, wasLastCalledWith(2));
 * assertThat(move, wasLastCalledWith(1)); // fails: (call 2)[0] was <2>, expected <1>
 * ```
 */
export const wasLastCalledWith = variadicFactory<
  <const V extends readonly unknown[], C = never>(
    ...expected: ExpectedArguments<V, C>
  ) => Matcher<SpyTaking<V, C>>
>({ name: 'wasLastCalledWith', rest: 'expected' }, (expected) =>
  oneCall(
    'wasLastCalledWith',
    'last call',
    expected,
    (call) => `endsWithItems(${call})`,
    (calls) => calls.length - 1,
  ),
);
