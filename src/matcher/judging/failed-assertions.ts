// The error of a failed assertion holds only text. `passesAssertions` needs its outcome too, so that is kept beside the error.
import type { Outcome } from './outcome';

// The symbol is registered, because the assertion and the matcher may come from different builds.
const OUTCOMES = Symbol.for('hamcrest-ts.failed-assertions.v1');

function outcomes(): WeakMap<object, Outcome> {
  return ((globalThis as { [OUTCOMES]?: WeakMap<object, Outcome> })[OUTCOMES] ??= new WeakMap());
}

export function withOutcome<T extends Error>(error: T, outcome: Outcome | undefined): T {
  if (outcome) outcomes().set(error, outcome);
  return error;
}

export function outcomeBehind(error: object): Outcome | undefined {
  return outcomes().get(error);
}
