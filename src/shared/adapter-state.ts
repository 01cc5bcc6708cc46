import type { EntryPoint } from './call-site';

/** What all copies of the adapters share with each other and with the core. A runner may load them again after it resets its modules. */
interface AdapterState {
  /** How many of the runner's own assertions are under way, which it counts by itself. */
  inside: number;
  /** The function that the runner called for the innermost of those. The user's line is below its frame. */
  adapter?: EntryPoint;
  stop?: () => void;
}

const STATE = Symbol.for('hamcrest-ts.counting');

export function adapterState(): AdapterState {
  return ((globalThis as { [STATE]?: AdapterState })[STATE] ??= { inside: 0 });
}
