import { type Description, StringDescription } from 'hamcrest-ts';

// The packs write their messages through the public `Description`, as a user's matcher does.

/** Words, or a function that appends to a description or gives a phrase. A function runs only if the assertion fails. */
export type Phrase = string | ((description: Description) => Phrase | void);

/** The tag for a phrase: phrase`had ${shown(value)}`. */
export function phrase(words: TemplateStringsArray, ...parts: readonly (Phrase | number)[]): Phrase {
  return (description) =>
    words.forEach((text, index) => append(description.appendText(text), parts[index] ?? ''));
}

/** A phrase that is worked out only if it is shown. */
export function later(make: () => Phrase): Phrase {
  return phrase`${make}`;
}

export function joined(parts: readonly Phrase[], separator: string): Phrase {
  return (description) =>
    parts.forEach((part, index) => append(description.appendText(index > 0 ? separator : ''), part));
}

/** A value, or the description of a matcher. */
export function shown(value: unknown): Phrase {
  return (description) => void description.appendValue(value);
}

/** An expected value inside a mismatch, where `shown` would mark it as an actual value. */
export function shownAsExpected(value: unknown): Phrase {
  return (description) => void description.appendDescriptionOf({ describeTo: (to) => to.appendValue(value) });
}

/** A value as plain text, for a refusal. */
export function printed(value: unknown): string {
  return textOfPhrase(shown(value));
}

export function textOfPhrase(part: Phrase): string {
  const description = new StringDescription();
  append(description, part);
  return description.toString();
}

function append(description: Description, part: Phrase | number): void {
  const rest = typeof part === 'function' ? part(description) : void description.appendText(String(part));
  if (rest) append(description, rest);
}
