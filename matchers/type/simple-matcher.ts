import { defineMatcher } from '../../src/matcher/define-matcher';
import type { Matcher } from '../../src/matcher/matcher';
import { outcomeOf } from '../../src/matcher/outcome';

/** A matcher that judges every value, and whose mismatch needs no more words than the value. */
export function simpleMatcher<Proven>(
  noun: string,
  accepts: (actual: unknown) => boolean,
): Matcher<unknown, Proven> {
  return defineMatcher(
    () => noun,
    (actual) => outcomeOf(accepts(actual)),
  );
}
