import type { Hint } from './hints';

/** For a matcher that takes the whole text, a RegExp or a matcher. Jest's matchers of text take a string for a part. */
export function hintForPartOfText(expected: string): Hint {
  return (actual) =>
    typeof actual === 'string' &&
    expected !== '' &&
    actual.includes(expected) &&
    actual.trim() !== expected.trim()
      ? 'a string must be the whole text. For a part of it, write containsString(…) or a RegExp.'
      : undefined;
}
