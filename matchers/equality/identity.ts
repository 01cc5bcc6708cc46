import {
  evaluate,
  isObjectLike,
  MISMATCH,
  type Outcome,
  outcomeOf,
  print,
  saying,
  toMatcher,
} from '../../src/toolkit';

/** The mismatch for a value that is not the very value that was expected. */
export function notIdentical(actual: unknown, expected: unknown): Outcome {
  if (Number.isNaN(actual) && Number.isNaN(expected)) {
    return saying(MISMATCH, () => 'was <NaN> (which is never === itself: use notANumber())');
  }
  if (isObjectLike(actual) && isObjectLike(expected)) {
    return saying(MISMATCH, () => `was ${print(actual)} (a different instance)`);
  }
  if (actual === expected || isObjectLike(expected)) return outcomeOf(false);
  // Equality has the best words for two primitives that differ.
  return { verdict: MISMATCH, explain: evaluate(toMatcher(expected), actual).explain };
}
