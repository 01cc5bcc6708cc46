import type { MatcherFor } from '../src/matcher/types/matcher-for';
import type { Actual, Narrowed } from '../src/matcher/types/narrowing';
import { startStackAt } from '../src/shared/call-site';
import { atUsersLine } from '../src/shared/refusal';
import { announced } from './failing/announce';
import { errorFor, type Reason } from './failing/failure';
import { runAssertion } from './run-assertion';

/**
 * Throws {@link AssertionFailedError} unless the value matches, and narrows it to what the matcher proves.
 * A `reason` before the value becomes the first line of the failure.
 *
 * @param reason - The first line of a failure: a string, or a function that gives one.
 * @param actual - The value to test.
 * @param matcher - What it must match.
 * @example
 * ```ts
 * assertThat(3, is(between(2, 4)));
 * assertThat('Dice roll', 7, is(between(1, 6))); // fails: was <7>
 * ```
 */
export function assertThat<A, Proven, T = never>(
  actual: Actual<A, Proven>,
  matcher: MatcherFor<A, T, Proven>,
): asserts actual is Narrowed<A, Proven>;
/** With a reason. */
export function assertThat<A, Proven, T = never>(
  reason: Reason,
  actual: Actual<A, Proven>,
  matcher: MatcherFor<A, T, Proven>,
): asserts actual is Narrowed<A, Proven>;
export function assertThat(first: unknown, second: unknown, third?: unknown): void {
  try {
    const failure = runAssertion(assertThat, arguments.length, first, second, third);
    if (failure) throw announced(startStackAt(errorFor(failure), assertThat));
  } catch (error) {
    throw atUsersLine(error, assertThat);
  }
}
