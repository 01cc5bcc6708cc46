/** A text in the message of a failure, and a function that gives the same text in colour. */
export interface Colorable {
  readonly plain: string;
  inColor(): string;
}

export type FailureListener = (error: Error, texts: readonly Colorable[]) => void;

// The symbol is registered, because a set-up file may load the other build, and a runner may reset its modules.
const LISTENERS = Symbol.for('hamcrest-ts.failure-listeners');

/** The listener of each set-up entry, by the name of the entry. Each hears every failure just before it is thrown. */
export function failureListeners(): Map<string, FailureListener> {
  return ((globalThis as { [LISTENERS]?: Map<string, FailureListener> })[LISTENERS] ??= new Map<
    string,
    FailureListener
  >());
}

/** A text in which each of `texts` is coloured. Whatever another library has added around them stays as it is. */
export function withColors(text: string, texts: readonly Colorable[]): string {
  // One failure may start with the whole text of another, so the longer comes first.
  const longestFirst = [...texts].sort((one, other) => other.plain.length - one.plain.length);
  return longestFirst.reduce((result, one) => result.replaceAll(one.plain, () => one.inColor()), text);
}

export function withoutColors(text: string): string {
  // eslint-disable-next-line no-control-regex -- that character starts every escape code
  return text.replace(/\x1b\[[\d;]*m/g, '');
}
