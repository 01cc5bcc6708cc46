import { phrase } from '../../src/description/phrase';
import { showActual } from '../../src/description/printing/print';
import { MISMATCH } from '../../src/equality/verdict';
import { toMatcher } from '../../src/matcher/as-matcher';
import { evaluate } from '../../src/matcher/judging/evaluate';
import { type Outcome, outcomeOf, saying } from '../../src/matcher/judging/outcome';
import { isObjectLike } from '../../src/value/read';

/** The mismatch for a value that is not the very value that was expected. */
export function notIdentical(actual: unknown, expected: unknown): Outcome {
  if (Number.isNaN(actual) && Number.isNaN(expected)) {
    return saying(MISMATCH, () => 'was <NaN> (which is never === itself: use notANumber())');
  }
  if (isObjectLike(actual) && isObjectLike(expected)) {
    return saying(MISMATCH, () => phrase`was ${showActual(actual)} (a different instance)`);
  }
  if (actual === expected || isObjectLike(expected)) return outcomeOf(false);
  // Equality has the best words for two primitives that differ.
  return { verdict: MISMATCH, explain: evaluate(toMatcher(expected), actual).explain };
}
