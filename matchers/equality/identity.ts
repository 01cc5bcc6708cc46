import { print } from '../../src/description/print';
import { explainLeaf } from '../../src/equality/explaining/explain-leaf';
import { MISMATCH } from '../../src/equality/verdict';
import { MISMATCHED, type Outcome, saying } from '../../src/matcher/judging/outcome';
import { isObjectLike } from '../../src/value/read';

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
