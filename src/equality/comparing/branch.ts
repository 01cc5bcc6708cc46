import type { Branch, Difference, Parts, Scope } from '../difference';
import type { Place } from '../lenient/place';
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
  const place = placeOfPart(scope.place, parts, index);
  return place === inner.place ? inner : { getters: inner.getters, derived: inner.derived, place };
}

function placeOfPart(whole: Place, parts: Parts, index: number): Place | undefined {
  if (parts.leftovers) return parts.leftovers.place;
  if (parts.key) return whole.next(parts.key(index));
  const step = parts.step(index);
  return step === undefined || parts.restates?.(index) ? whole : whole.next(step);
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
