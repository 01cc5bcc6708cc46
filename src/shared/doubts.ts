/** A note on a mismatch: the value does not match as written, but it would on the reading that many people mean. */
export interface Doubt {
  /** What was there, as a clause that follows "because". A function appends to a `Description`, or returns its words. */
  readonly because: string | ((description: never) => unknown);
  /** One line that shows how to write each of the two meanings. */
  readonly advice: string;
}

/**
 * Tries the second reading on a value that has mismatched. It is called only under a negation, where the doubt becomes a
 * warning, and while a failure is explained, where the advice becomes the hint.
 */
export type DoubtFinder = (actual: unknown, isNegated: boolean) => Doubt | undefined;

// The symbols are registered, so that the core finds the doubts of the packs, and every copy finds the settings.
const FINDER = Symbol.for('hamcrest-ts.doubt');
const SETTINGS = Symbol.for('hamcrest-ts.doubt-settings');

/** Gives a second reading to a matcher or an outcome. It changes that object, so the object must be a new one. */
export function withDoubt<T extends object>(holder: T, finder: DoubtFinder): T {
  (holder as { [FINDER]?: DoubtFinder })[FINDER] = finder;
  return holder;
}

export function doubtFinderOf(holder: object): DoubtFinder | undefined {
  return (holder as { [FINDER]?: DoubtFinder })[FINDER];
}

interface DoubtSettings {
  /** Whether `hamcrest-ts/strict` was imported. */
  isStrict: boolean;
  /** The lines of tests that have had their warning. */
  readonly warnedLines: Set<string>;
}

export function doubtSettings(): DoubtSettings {
  return ((globalThis as { [SETTINGS]?: DoubtSettings })[SETTINGS] ??= {
    isStrict: false,
    warnedLines: new Set(),
  });
}
