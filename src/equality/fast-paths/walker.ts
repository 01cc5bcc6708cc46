import { getOwnPropertyNames, getOwnPropertySymbols } from '../../value/read';
import type { ComparisonContext, Scope } from '../context';
import { type Branch, type Difference, recordPart } from '../difference';
import type { EqualitySettings } from '../settings';

/** What the fast paths need from the comparison that they serve. */
export interface Walker {
  readonly settings: EqualitySettings;
  /** How many parts were looked at. */
  steps: number;
  compare(actual: unknown, expected: unknown, depth: number, scope: Scope): Difference | undefined;
  applyRules(actual: unknown, expected: object, depth: number, scope: Scope): Difference | undefined;
  contextAt(depth: number, scope: Scope): ComparisonContext;
}

/** What a fast path gives for a pair that it does not cover. */
export const NOT_COVERED = Symbol('not covered');

export type FastPathResult = Difference | undefined | typeof NOT_COVERED;

/** Makes a new branch say that all its parts before `index` are equal, and that this one differs. */
export function differingAt(branch: Branch, index: number, difference: Difference): Branch {
  branch.next = index;
  recordPart(branch, difference);
  return branch;
}

/** Whether an object has only this many own properties, and no symbol among them. */
export function hasOnly(count: number, value: object): boolean {
  return getOwnPropertyNames(value).length === count && getOwnPropertySymbols(value).length === 0;
}
