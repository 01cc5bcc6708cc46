import { explainLeaf, isObjectLike, MISMATCH, MISMATCHED, type Outcome, print, saying } from '../../src/core';

export function notIdentical(actual: unknown, expected: unknown): Outcome {
  if (actual !== actual && expected !== expected) {
    return saying(MISMATCH, () => 'was <NaN> (which is never === itself: use notANumber())');
  }
  if (isObjectLike(actual) && isObjectLike(expected)) {
    return saying(MISMATCH, () => `was ${print(actual)} (a different instance)`);
  }
  if (actual === expected || isObjectLike(expected)) return MISMATCHED;
  return {
    verdict: MISMATCH,
    explain: (report) => explainLeaf({ verdict: MISMATCH, actual, expected }, report),
  };
}
