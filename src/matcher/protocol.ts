import type { AssertionWatch } from '../shared/assertion-watch';
import type { Doubt } from '../shared/doubts';
import type { ItemReader } from '../value/items';
import type { Outcome } from './judging/outcome';
import type { Matcher } from './matcher';

// Registered symbols, so that the ESM and CommonJS builds understand each other's matchers.
export const JUDGE: unique symbol = Symbol.for('hamcrest-ts.judge.v2');
/** The judge of the releases up to 0.3.0. See `judging/version-1.ts`. */
export const JUDGE_V1: unique symbol = Symbol.for('hamcrest-ts.judge.v1');
export const TRAITS: unique symbol = Symbol.for('hamcrest-ts.traits.v1');

/** What a matcher says about itself. Each trait is one bit, so that a junction can combine those of its branches. */
export const Trait = {
  /** The matcher may be given a promise. */
  TakesPromises: 1,
  /** The matcher may be given a `PromiseSettledResult`. Every custom matcher is trusted with one. */
  TakesResults: 2,
  /** The matcher calls the actual value. */
  CallsActual: 4,
  /** The matcher tests for truth, like `truthy()`. A promise that was not awaited would fool it. */
  TestsTruth: 8,
  /** The matcher only compares properties with primitives, so it is safe to run on a value that a guard has rejected. */
  NeedsNoGuard: 16,
  /** The matcher says that it means the whole value, as `equalTo` does. So no other reading of it is tried. */
  SaysWhole: 32,
} as const;

/** What an outer matcher shares with the matchers inside it, for the length of one run. */
export interface MatchContext {
  /** The result of each function that was called. It lets the branches of `allOf` see a single call. */
  readonly calls?: Map<unknown, unknown>;
  /** What matchers have worked out during one walk over a collection, such as the index of `inArray`. */
  readonly cache?: Map<unknown, unknown>;
  /** The reader of each collection that was opened. It lets the branches of `allOf` see the same items of a cursor. */
  readonly readers?: Map<object, ItemReader>;
  /** Makes the matchers of text ignore case. It is for trying whether a header's name would match but for its case. */
  readonly ignoresCase?: boolean;
  /** Where an assertion collects its first doubt. A call of `matches` has none, and so tries no second reading. */
  readonly doubts?: { first: Doubt | undefined };
  /** Whether the matcher is under an odd number of negations. It is kept only if there are `doubts`. */
  readonly isNegated?: boolean;
  /** Whether the run only tries the second reading of a doubt, and so must not call the function under test. */
  readonly isSecondReading?: boolean;
  /** The list that `hasCalls` has given to its matcher, in which each item is the arguments of a call. */
  readonly spyCalls?: readonly (readonly unknown[])[];
  /** It is there only while `hamcrest-ts update` runs the tests. */
  readonly watch?: AssertionWatch;
}

/** A copy of a context, to be changed for the matchers further in. Each field is named, because a spread takes several times as long. */
export function innerContext(outer: MatchContext | undefined): {
  -readonly [Key in keyof MatchContext]: MatchContext[Key];
} {
  return {
    calls: outer?.calls,
    cache: outer?.cache,
    readers: outer?.readers,
    ignoresCase: outer?.ignoresCase,
    doubts: outer?.doubts,
    isNegated: outer?.isNegated,
    isSecondReading: outer?.isSecondReading,
    spyCalls: outer?.spyCalls,
    watch: outer?.watch,
  } satisfies Record<keyof MatchContext, unknown>;
}

/** One run of a matcher on a value. It passes the context on to any matcher that it runs in turn. */
export type Judge = (actual: unknown, context?: MatchContext) => Outcome;

/** What a matcher with three outcomes has beyond the public protocol. */
export interface Internals {
  [JUDGE]?: Judge;
  readonly [JUDGE_V1]?: Judge;
  [TRAITS]?: number;
}

export function traitsOf(matcher: Matcher): number {
  return (matcher as Internals)[TRAITS] ?? Trait.TakesResults;
}
