import type { SelfDescribing } from '../description';
import { type Phrase, textOf } from '../phrase';
import { windowWidth } from '../settings';
import { TreeDescription } from '../tree-description';
import { show } from './printer';

// The ways to put a value into a failure. Each prints the value at once, since the test may change it afterwards.

export function showActual(value: unknown): Phrase {
  return show(value, 'actual');
}

export function showExpected(value: unknown): Phrase {
  return show(value, 'expected');
}

/** For a value that only tells the reader where a difference is, such as the rest of a list. */
export function showContext(value: unknown): Phrase {
  return show(value, 'context');
}

/** What a matcher expects. */
export function descriptionOf(matcher: SelfDescribing): Phrase {
  return new TreeDescription(show, 'expected').appendDescriptionOf(matcher).toPhrase();
}

/** A value as plain text, in about `width` characters. */
export function print(value: unknown, width?: number): string {
  return textOf(show(value, 'context', width));
}

/** Like `print`, but short. It is for a refusal or a hint, which the layout does not cut. */
export function brief(value: unknown): string {
  return print(value, windowWidth());
}
