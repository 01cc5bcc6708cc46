import { inColor } from '../../src/description/drawing/colors';
import { type Phrase, textOf } from '../../src/description/phrase';
import { failureListeners } from '../../src/shared/failure-listeners';

const phrasesByError = new WeakMap<Error, readonly Phrase[]>();

/** Notes the phrases whose texts are in an error's message, so that a set-up entry can colour them. */
export function withPhrases<T extends Error>(error: T, phrases: readonly Phrase[]): T {
  phrasesByError.set(error, phrases);
  return error;
}

/** Tells the set-up entries of a failure whose stack is complete, and which is about to be thrown. */
export function announced<T extends Error>(error: T): T {
  const texts = (phrasesByError.get(error) ?? []).map((node) => ({
    plain: textOf(node),
    inColor: () => inColor(node),
  }));
  for (const listener of failureListeners().values()) listener(error, texts);
  return error;
}
