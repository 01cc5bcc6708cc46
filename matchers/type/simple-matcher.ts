import { builtIn, type Matcher, outcomeOf } from '../../src/toolkit';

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
