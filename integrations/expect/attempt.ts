import { AssertionFailedError, assertThat, isMatcher, not, onAssertion } from 'hamcrest-ts';
import { adapterState } from '../../src/shared/adapter-state';
import type { EntryPoint } from '../../src/shared/call-site';
import { movedTo, refusal } from '../../src/shared/refusal';

/** Calls `count` for each assertion that is not made through the runner's own `expect`. */
export function countAssertions(count: () => void): void {
  const state = adapterState();
  state.stop?.();
  state.stop = onAssertion(() => state.inside === 0 && count());
}

/** The message of the failure, if there is one. A runner's negation becomes our `not`, so three outcomes hold. */
export function failureMessage(
  adapter: EntryPoint,
  actual: unknown,
  matcher: unknown,
  negated: boolean,
  surplus: readonly unknown[],
): string | undefined {
  if (!isMatcher(matcher) || surplus.length > 0) {
    const advice = 'Use equalTo(…) to compare values, and join several with allOf(…).';
    throw movedTo(refusal(`This takes one matcher. ${advice}`), adapter);
  }
  const state = adapterState();
  const outer = state.adapter;
  state.inside++;
  state.adapter = adapter;
  try {
    assertThat(actual, negated ? not(matcher) : matcher);
    return undefined;
  } catch (error) {
    if (!(error instanceof AssertionFailedError)) throw movedTo(error, adapter);
    return error.message + placeOf(error.cause);
  } finally {
    state.inside--;
    state.adapter = outer;
  }
}

/** The runner makes an error of its own, which has no `cause`. */
function placeOf(cause: unknown): string {
  const frames = (cause as Error | undefined)?.stack?.match(/(?<=^\s*at |^(?=\S*@)).*:\d+:\d+\)?$/gm) ?? [];
  const frame = frames.find((line) => !/node_modules|node:/.test(line)) ?? frames.at(0);
  return frame ? `\n  thrown: ${frame}` : '';
}
