/**
 * Gives one line of advice for a value that did not match, or nothing if following it would not help. It is called only
 * while a failure is being explained.
 */
export type Hint = (actual: unknown, isNegated: boolean) => string | undefined;

// The symbol is registered, so that the core finds the hints of the packs.
const HINT = Symbol.for('hamcrest-ts.hint');

/** Gives a hint to a matcher or an outcome. It changes that object, so the object must be a new one. */
export function withHint<T extends object>(holder: T, hint: Hint): T {
  (holder as { [HINT]?: Hint })[HINT] = hint;
  return holder;
}

/** The advice of a matcher or an outcome. A hint tries out what the user did not ask for, so if it throws, there is none. */
export function adviceFrom(holder: object, actual: unknown, isNegated: boolean): string | undefined {
  try {
    return (holder as { [HINT]?: Hint })[HINT]?.(actual, isNegated);
  } catch {
    return undefined;
  }
}
