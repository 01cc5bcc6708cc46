import { print } from '../../src/description/print';
import { explainLeaf } from '../../src/equality/explaining/explain-leaf';
import { MISMATCH } from '../../src/equality/verdict';
import { builtIn } from '../../src/matcher/judging/built-in';
import { MATCHED, MISMATCHED, type Outcome, saying } from '../../src/matcher/judging/outcome';
import type { Matcher } from '../../src/matcher/matcher';
import { ABOUT_PROMISES } from '../../src/matcher/protocol';
import { isObjectLike } from '../../src/value/read';

/**
 * Matches only this very value, by `Object.is`: NaN is itself, and 0 is not -0.
 *
 * @example
 * ```ts
 * const list = [1];
 * assertThat(list, sameInstance(list));
 * assertThat([1], sameInstance(list)); // fails: was [1] (a different instance)
 * ```
 */
export function sameInstance<T>(expected: T): Matcher<T> {
  return builtIn(
    () => `the same instance as ${print(expected)}`,
    (actual) => (Object.is(actual, expected) ? MATCHED : notIdentical(actual, expected)),
    ABOUT_PROMISES,
  );
}

/**
 * Matches by `===`: 0 is -0, and NaN is nothing.
 *
 * @example
 * ```ts
 * assertThat(-0, strictlyEqualTo(0));
 * assertThat(NaN, strictlyEqualTo(NaN)); // fails: was <NaN> (which is never === itself: use notANumber())
 * ```
 */
export function strictlyEqualTo<T>(expected: T): Matcher<T> {
  return builtIn(
    () => `a value strictly equal to ${print(expected)}`,
    (actual) => (actual === expected ? MATCHED : notIdentical(actual, expected)),
  );
}

function notIdentical(actual: unknown, expected: unknown): Outcome {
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
