import { AssertionFailedError, assertThat, isMatcher, not, onAssertion } from 'hamcrest-ts';
import type { EntryPoint } from '../../src/shared/call-site';
import { movedTo, refusal } from '../../src/shared/refusal';

/** What all copies of the adapters share. A runner may load them again after it resets its modules. */
interface Counting {
  /** How many of the runner's own assertions are under way, which it counts by itself. */
  inside: number;
  stop?: () => void;
}

const COUNTING = Symbol.for('hamcrest-ts.counting');

function counting(): Counting {
  return ((globalThis as { [COUNTING]?: Counting })[COUNTING] ??= { inside: 0 });
}

/** Calls `count` for each assertion that is not made through the runner's own `expect`. */
export function countAssertions(count: () => void): void {
  const state = counting();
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
  const state = counting();
  state.inside++;
  try {
    assertThat(actual, negated ? not(matcher) : matcher);
    return undefined;
  } catch (error) {
    if (!(error instanceof AssertionFailedError)) throw movedTo(error, adapter);
    return error.message + placeOf(error.cause);
  } finally {
    state.inside--;
  }
}

/** The runner makes an error of its own, which has no `cause`. */
function placeOf(cause: unknown): string {
  const frames = (cause as Error | undefined)?.stack?.match(/(?<=^\s*at |^(?=\S*@)).*:\d+:\d+\)?$/gm) ?? [];
  const frame = frames.find((line) => !/node_modules|node:/.test(line)) ?? frames.at(0);
  return frame ? `\n  thrown: ${frame}` : '';
}
