import type { Outcome } from './judging/outcome';
import type { Matcher } from './matcher';

// Registered symbols, so that the ESM and CommonJS builds understand each other's matchers.
export const JUDGE: unique symbol = Symbol.for('hamcrest-ts.judge.v1');
export const TRAITS: unique symbol = Symbol.for('hamcrest-ts.traits.v1');

/** The matcher may be given a promise. */
export const ABOUT_PROMISES = 1;
/** The matcher may be given a `PromiseSettledResult`. A custom matcher is taken to know what it does. */
export const ABOUT_RESULTS = 2;
/** The matcher calls the actual. */
export const CALLS_ACTUAL = 4;
/** The matcher takes the actual for true or false, which a promise that was not awaited would fool. */
export const ABOUT_TRUTH = 8;

export type Judge = (actual: unknown) => Outcome;

/** What a matcher with three outcomes has beyond the public protocol. */
export interface Internals {
  [JUDGE]?: Judge;
  [TRAITS]?: number;
}

export function traitsOf(matcher: Matcher): number {
  return (matcher as Internals)[TRAITS] ?? ABOUT_RESULTS;
}
