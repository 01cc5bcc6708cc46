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

/** About how many characters one value may take. It grows with the message's limit. */
export function valueWidth(): number {
  return Math.min(Math.max(Math.floor(settings.maxMessageLength / 25), 30), 20_000);
}
