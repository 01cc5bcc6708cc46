import type { Step } from '../description/path';
import type { Report } from '../description/report';
import { PROMISE } from '../value/kinds';
import { isThrown, MISSING } from '../value/read';
import { kindOf } from '../value/type-of';
import type { Leniency } from './lenient/leniency';
import type { Place } from './lenient/place';
import { CANNOT_JUDGE, MISMATCH, type Verdict } from './verdict';

/** Why two values are not equal, as far as the comparison looked. Explanations are made from this alone. */
export type Difference = Leaf | Branch;

/** Two values that differ as a whole. */
export interface Leaf {
  readonly verdict: Verdict;
  readonly actual: unknown;
  readonly expected: unknown;
  readonly parts?: undefined;
  /** Given where the expected value is a matcher, which has its own explanation. */
  readonly outcome?: Judgement;
  readonly cause?: 'hidden' | 'equals' | 'content' | 'mock';
}

/** Two containers, compared up to their first definite difference. Explaining them goes on from there. */
export interface Branch {
  verdict: Verdict;
  readonly actual: object;
  readonly expected: object;
  readonly parts: Parts;
  /** The first part that has not been compared. */
  next: number;
  /** The differences so far, by the index of their part. */
  found: Map<number, Difference> | undefined;
  readonly depth: number;
  readonly scope: Scope;
}

/** The parts of two containers, side by side. A part that one side lacks is `MISSING`. */
export interface Parts {
  readonly count: number;
  actual(index: number): unknown;
  expected(index: number): unknown;
  step(index: number): Step | undefined;
  /** The key of a part, where its step is no property's. */
  key?(index: number): unknown;
  /** Whether a part is the whole in another form, as `toJSON` gives it, and so no step of an option's path. */
  restates?(index: number): boolean;
  /** The most that the verdict can be, whatever the parts hold. */
  readonly ceiling?: Verdict;
  /** For sequences, which may be aligned: the two lengths. */
  readonly lengths?: readonly [actual: number, expected: number];
  /** For collections in any order, whose parts are the members that could only go with each other. */
  readonly leftovers?: Leftovers;
  /** The first part that is worked out from the own fields, rather than one of them. */
  readonly firstDerived?: number;
  /** The scope inside a part, where that is not the branch's own. */
  scope?(index: number): Scope | undefined;
  /** Says that a part is missing, where there is more to say than that. */
  missing?(index: number): string;
}

/** The members of each side that found no partner, by index. */
export interface Leftovers {
  readonly actual: readonly unknown[];
  readonly expected: readonly unknown[];
  readonly extra: readonly number[];
  readonly missing: readonly number[];
  /** Where each member is. */
  readonly place: Place | undefined;
}

/** How a comparison came to be where it is. */
export interface Scope {
  /** How many getters were followed on the way. */
  readonly getters: number;
  /** Whether one of them belonged to an instance with keys of its own. */
  readonly derived: boolean;
  /** Where it is among the paths that its options name, while any of them lies ahead. */
  readonly place?: Place;
}

/** What equality needs to know of matchers, which are built on top of it. */
export interface Rules {
  /** Whether a plain object in the expected value allows more keys than it names. */
  readonly partial: boolean;
  /** Whether both sides are actual values, in which nothing counts as a matcher. */
  readonly asValues: boolean;
  /** Given for a comparison by data. */
  readonly leniency?: Leniency;
  isMatcher(expected: object): boolean;
  evaluate(matcher: object, actual: unknown): Judgement;
  explain(matcher: object, actual: unknown, outcome: Judgement, report: Report): void;
}

/** What looking into two values, and pairing their members, needs of the comparison that it serves. */
export interface Referee {
  readonly rules: Rules;
  /** The verdict on two values that may or may not belong together. `keep` saves a matcher's outcome for explaining. */
  trial(actual: unknown, expected: unknown, keep: boolean, place?: Place): Verdict;
  holdsMatcher(expected: object): boolean;
}

/** The outcome of a matcher, of which equality looks only at the verdict. */
export interface Judgement {
  readonly verdict: Verdict;
}

/** Two values that are plainly not equal, unless one threw or is a promise of something unknown. */
export function unlike(actual: unknown, expected: unknown): Leaf {
  const present = actual !== MISSING && expected !== MISSING;
  const unknown =
    present && (isThrown(actual) || isThrown(expected) || isPromise(actual) !== isPromise(expected));
  return { verdict: unknown ? CANNOT_JUDGE : MISMATCH, actual, expected };
}

export function isPromise(value: unknown): boolean {
  return typeof value === 'object' && kindOf(value) === PROMISE;
}

/** How many outcomes of matchers one comparison keeps. An explanation runs any others again. */
export const MAX_KEPT = 10_000;
