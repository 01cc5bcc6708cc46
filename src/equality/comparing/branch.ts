import type { Branch, Difference, Parts, Scope } from '../difference';
import { ANY_STEP } from '../lenient/place';
import { MATCH, MISMATCH } from '../verdict';

/** Two containers, none of whose parts has been compared. */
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
    next: 0,
    found: undefined,
    depth,
    scope,
  };
}

/** The scope inside one part of a branch. */
export function scopeIn({ parts, scope }: Branch, index: number): Scope {
  const inner = parts.scope?.(index) ?? scope;
  if (!scope.place) return inner;
  const step = parts.leftovers ? ANY_STEP : parts.key ? (parts.key(index) ?? ANY_STEP) : parts.step(index);
  const place = parts.leftovers
    ? parts.leftovers.place
    : step === undefined
      ? scope.place
      : scope.place.next(step);
  return place === inner.place ? inner : { getters: inner.getters, derived: inner.derived, place };
}

/** Whether it is a branch whose verdict may still change. */
export function isOpen(difference: Difference): boolean {
  return !!difference.parts && difference.verdict !== MISMATCH && difference.next < difference.parts.count;
}

/** Notes the result for a branch's next part. */
export function record(branch: Branch, result: Difference | undefined): void {
  if (result && result.verdict !== MATCH) {
    (branch.found ??= new Map()).set(branch.next, result);
    if (result.verdict < branch.verdict) branch.verdict = result.verdict;
  }
  branch.next++;
}
