import { builtIn } from '../../src/matcher/judging/built-in';
import { outcomeOf } from '../../src/matcher/judging/outcome';
import type { Matcher } from '../../src/matcher/matcher';

/** A matcher that judges every value, and whose mismatch needs no more words than the value. */
export function simpleMatcher<Proven>(
  noun: string,
  accepts: (actual: unknown) => boolean,
  traits = 0,
): Matcher<unknown, Proven> {
  return builtIn(
    () => noun,
    (actual) => outcomeOf(accepts(actual)),
    traits,
  );
}
