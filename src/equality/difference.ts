import { isThrown, MISSING } from '../value/read';
import { brandOf } from '../value/type-of';
import type { Scope } from './context';
import type { Parts } from './parts';
import type { MatcherOutcome } from './settings';
import { CANNOT_JUDGE, MATCH, MISMATCH, type Verdict } from './verdict';

/** Why two values are not equal, as far as the comparison has looked. Explanations are made from this alone. */
export type Difference = Leaf | Branch;

/** Two values that differ as a whole. */
export interface Leaf {
  readonly verdict: Verdict;
  readonly actual: unknown;
  readonly expected: unknown;
  readonly parts?: undefined;
  /** The outcome of the expected value, if that is a matcher. */
  readonly outcome?: MatcherOutcome;
  readonly cause?: Cause;
}

/** What decided a leaf, if its two printed values may not show that. */
export type Cause = 'hiddenState' | 'equalsMethod' | 'handlerData' | 'undefinedData' | 'proxyMock';

/** Parts that are compared before the rules look any further. */
export interface FirstParts extends Parts {
  /** It is called if none of them mismatches. It gives the same parts followed by more, or the reason why the objects differ. */
  continued(): Parts | Leaf;
}

/** Two objects whose parts were compared up to the first mismatch. An explanation continues from there. */
export interface Branch {
  verdict: Verdict;
  readonly actual: object;
  readonly expected: object;
  parts: Parts | FirstParts;
  /** The index of the first part that has not been compared. */
  next: number;
  /** The differences so far, by the index of their part. */
  found: Map<number, Difference> | undefined;
  readonly depth: number;
  readonly scope: Scope;
}

/** Two values that are not equal. If one could not be read, or only one is a promise, they cannot be judged. */
export function mismatchOf(actual: unknown, expected: unknown, cause?: Cause): Leaf {
  const isUnknown =
    actual !== MISSING &&
    expected !== MISSING &&
    (isThrown(actual) || isThrown(expected) || isPromise(actual) !== isPromise(expected));
  return { verdict: isUnknown ? CANNOT_JUDGE : MISMATCH, actual, expected, cause };
}

/** Two objects that may differ in state that cannot be read. */
export function hiddenDifference(actual: object, expected: object): Leaf {
  return { verdict: CANNOT_JUDGE, actual, expected, cause: 'hiddenState' };
}

export function isPromise(value: unknown): boolean {
  return typeof value === 'object' && brandOf(value) === 'Promise';
}

export function branchOf(
  actual: object,
  expected: object,
  parts: Parts,
  depth: number,
  scope: Scope,
): Branch {
  return {
    verdict: parts.ceiling ?? MATCH,
    actual,
    expected,
    parts,
    next: parts.start ?? 0,
    found: undefined,
    depth,
    scope,
  };
}

/** Whether a difference is a branch whose verdict may still change. */
export function isUndecided(difference: Difference): boolean {
  return !!difference.parts && difference.verdict !== MISMATCH && difference.next < difference.parts.count;
}

/** Records the result for a branch's next part. */
export function recordPart(branch: Branch, difference: Difference | undefined): void {
  if (difference && difference.verdict !== MATCH) {
    (branch.found ??= new Map()).set(branch.next, difference);
    if (difference.verdict < branch.verdict) branch.verdict = difference.verdict;
  }
  branch.next++;
}
