import { requireType } from '../src/matcher/arguments/plain-arguments';
import { asEntryPoint } from '../src/shared/refusal';

const LISTENERS = Symbol.for('hamcrest-ts.listeners');

let cachedListeners: Set<() => void> | undefined;

/**
 * All copies of the package share one set of listeners, because a set-up file may load the other build, and a runner
 * may reset its modules. The set is cached here, because a global is slow to reach from inside Jest's sandbox.
 */
function listeners(): Set<() => void> {
  return (cachedListeners ??= (globalThis as { [LISTENERS]?: Set<() => void> })[LISTENERS] ??= new Set());
}

/**
 * Calls a listener once as each assertion starts, so that a runner can count them. Each assertion in the block of
 * `assertSoftly` is one, and so is each call of `promiseThat` or of an assertion that waits. It returns a function
 * that stops this.
 *
 * @param listener - Is called with no arguments.
 * @example
 * ```ts
 * let count = 0;
 * const stop = onAssertion(() => count++);
 * assertThat(1, is(1));
 * stop();
 * assertThat(count, is(1));
 * ```
 */
export function onAssertion(listener: () => void): () => void {
  asEntryPoint(onAssertion, () => requireType('onAssertion', 'a listener', listener, 'function'));
  // The listener is wrapped, so that one function can be added twice and removed once.
  const entry = (): void => listener();
  listeners().add(entry);
  return () => void listeners().delete(entry);
}

export function announceAssertion(): void {
  if (listeners().size > 0) for (const listener of [...listeners()]) listener();
}
