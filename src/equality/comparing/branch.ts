import type { Branch, Difference, Parts, Scope } from '../difference';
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
