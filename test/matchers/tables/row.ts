/**
 * One matcher's cases. Each lists values with what follows "but:" for them; for a match, that is under `not`.
 * Lines are joined by " | ".
 */
export const row = (matcher, description, { match = [], mismatch = [], unjudged = [] }) => ({
  matcher,
  description,
  cases: { match, mismatch, unjudged },
});

/** Arguments that a factory must refuse, with the class of the error and words from it that name the fix. */
export const refuses = (make, type, words) => ({ make, type, words });
