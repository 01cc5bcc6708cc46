export const MISMATCH = 0;
/** The value is of the wrong type, hides its content or threw when read. */
export const CANNOT_JUDGE = 1;
export const MATCH = 2;

/** In this order, Kleene's "and" is the least of two verdicts, "or" the greatest, and "not" the mirror image. */
export type Verdict = typeof MISMATCH | typeof CANNOT_JUDGE | typeof MATCH;

export function opposite(verdict: Verdict): Verdict {
  return (MATCH - verdict) as Verdict;
}
