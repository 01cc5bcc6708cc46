import { derivedStep } from '../../src/description/path';
import { print } from '../../src/description/print';
import { MISMATCH } from '../../src/equality/verdict';
import { requireNumber } from '../../src/matcher/arguments/plain-arguments';
import { refuseUncalled } from '../../src/matcher/arguments/uncalled';
import { equalityMatcher } from '../../src/matcher/judging/equal';
import { byPart, check, type Evaluation } from '../../src/matcher/judging/evaluate';
import { explainNearest, some } from '../../src/matcher/judging/kleene';
import { saying } from '../../src/matcher/judging/outcome';
import type { Matcher } from '../../src/matcher/matcher';
import type { Context, Specific } from '../../src/matcher/types/expected';
import { type Calls, callSummary, type Spy, spyMatcher } from './spy';

/** The values or matchers for a call's arguments. `C` is the spy's type, where the context tells. */
export type ExpectedArguments<V extends readonly unknown[], C> = V | ArgumentContext<ArgumentsOf<NoInfer<C>>>;

export type ArgumentsOf<C> = C extends (...args: infer Args) => unknown ? Args : [];

export type ArgumentContext<Args extends readonly unknown[]> = { [K in keyof Args]: Context<Args[K]> };

/** A spy that could have been called with arguments that match `V`. `C` is there to be inferred, as in `Guided`. */
export type SpyTaking<V extends readonly unknown[], C> = [V] extends [never]
  ? C
  : Spy<{ -readonly [K in keyof V]: Specific<V[K], C> }>;

/**
 * Matches a spy that had a call with just these arguments. A failure shows the nearest call.
 *
 * @example
 * ```ts
 * import { mock } from 'node:test';
 *
 * const send = mock.fn((to: string, copies: number) => `${to} ${copies}`);
 * send('ann', 2);
 * assertThat(send, wasCalledWith('ann', greaterThan(1)));
 * assertThat(send, wasCalledWith('bob', 2)); // fails: was called 1 time: ["ann", 2]; the nearest: (call 1)[0] was "ann", expected "bob"
 * ```
 */
export function wasCalledWith<const V extends readonly unknown[], C = never>(
  ...expected: ExpectedArguments<V, C>
): Matcher<SpyTaking<V, C>> {
  const matcher = argumentsMatcher(expected);
  return spyMatcher(
    () => `a spy called with ${print(expected)}`,
    (calls) =>
      some(
        (index) => (index < calls.length ? checkCall(matcher, calls, index) : undefined),
        (failed, report) => explainNearest(failed, report, () => callSummary(calls)),
      ),
  );
}

/**
 * Matches a spy whose latest call had just these arguments.
 *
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
export function wasLastCalledWith<const V extends readonly unknown[], C = never>(
  ...expected: ExpectedArguments<V, C>
): Matcher<SpyTaking<V, C>> {
  return oneCall('last call', expected, (calls) => calls.length - 1);
}

/**
 * Matches a spy whose call number `n`, counting from 1, had just these arguments.
 *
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
export function wasNthCalledWith<const V extends readonly unknown[], C = never>(
  n: number,
  ...expected: ExpectedArguments<V, C>
): Matcher<SpyTaking<V, C>> {
  requireNumber(
    'wasNthCalledWith',
    "the call's number, counting from 1",
    n,
    (value) => value >= 1 && value % 1 === 0,
  );
  return oneCall(`call ${n}`, expected, () => n - 1);
}

function oneCall<T>(
  which: string,
  expected: readonly unknown[],
  indexIn: (calls: Calls) => number,
): Matcher<T> {
  const matcher = argumentsMatcher(expected);
  return spyMatcher(
    () => `a spy whose ${which} was with ${print(expected)}`,
    (calls) =>
      indexIn(calls) in calls
        ? byPart(checkCall(matcher, calls, indexIn(calls)))
        : saying(MISMATCH, () => callSummary(calls)),
  );
}

function argumentsMatcher(expected: readonly unknown[]): Matcher {
  expected.forEach(refuseUncalled);
  return equalityMatcher(expected);
}

function checkCall(matcher: Matcher, calls: Calls, index: number): Evaluation {
  return check(matcher, calls[index], derivedStep(`call ${index + 1}`));
}
