/** Thrown while an assertion is being rewritten, if it must stay as it is. */
export class LeftAlone extends Error {}

/** `why` follows "This was left as it is, because". */
export function leave(why: string): never {
  throw new LeftAlone(why);
}

export const NO_SURE_MATCHER = 'no matcher is sure to mean the same for these values';
export const WEAKER_NEGATION = 'the negated matcher would pass on more values';
