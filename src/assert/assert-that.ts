import type { Matcher } from '../matcher/matcher';
import type { Actual, Narrowed } from '../matcher/types/narrowing';
import type { Overlapping } from '../matcher/types/overlap';
import { startStackAt } from './failing/call-site';
import { errorFor, type Reason } from './failing/failure';
import { runAssertion } from './run-assertion';

/**
 * Throws {@link AssertionFailedError} unless the value matches, and narrows it to what the matcher proves.
 * A `reason` before the value becomes the first line of the failure.
 *
 * @example
 * ```ts
 * assertThat(3, is(between(2, 4)));
 * assertThat('Dice roll', 7, is(between(1, 6))); // fails: was <7>
 * ```
 */
export function assertThat<A, Proven>(
  actual: Actual<A, Proven>,
  matcher: Matcher<NoInfer<A>, Proven>,
): asserts actual is Narrowed<A, Proven>;
/** With a reason. */
export function assertThat<A, Proven>(
  reason: Reason,
  actual: Actual<A, Proven>,
  matcher: Matcher<NoInfer<A>, Proven>,
): asserts actual is Narrowed<A, Proven>;
/** For types that overlap though neither contains the other, as two unions may. */
export function assertThat<A, T, Proven>(
  actual: Actual<A, Proven>,
  matcher: Overlapping<A, T, Proven>,
): asserts actual is Narrowed<A, Proven>;
/** For such types, with a reason. */
export function assertThat<A, T, Proven>(
  reason: Reason,
  actual: Actual<A, Proven>,
  matcher: Overlapping<A, T, Proven>,
): asserts actual is Narrowed<A, Proven>;
export function assertThat(first: unknown, second: unknown, third?: unknown): void {
  const failure = runAssertion(arguments.length, first, second, third);
  if (failure) throw startStackAt(errorFor(failure), assertThat);
}
