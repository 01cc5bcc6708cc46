/**
 * The defaults that {@link configure} sets.
 *
 * @inline
 */
export interface Settings {
  /** How long `eventually` and `assertEvent` wait, in milliseconds. At first 1000. */
  timeout: number;
  /** How many differences a message lists. At first 10. */
  maxDifferences: number;
  /** How many characters a message may have. At first 4000. */
  maxMessageLength: number;
}

export const settings: Settings = { timeout: 1000, maxDifferences: 10, maxMessageLength: 4000 };

/** How many characters of a value are printed. The layout cuts the text further if the whole message is too long. */
export function valueWidth(): number {
  return Math.min(settings.maxMessageLength, 1_000_000);
}

/** How many characters are shown of something that only gives context, or that cannot be shown whole anyway. */
export function windowWidth(): number {
  return Math.min(Math.max(Math.floor(settings.maxMessageLength / 25), 30), 20_000);
}
