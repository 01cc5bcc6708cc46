import { type Phrase, type Role, valueNode } from '../phrase';
import { valueWidth, windowWidth } from '../settings';
import { boundary, quote } from '../text';
import { showActual } from './print';
import { show } from './printer';

/** How many characters a reader can compare by eye. */
export const SHORT_TEXT_LENGTH = 40;

export const NORMALISATION = ' (they differ only in Unicode normalisation: see String.prototype.normalize)';

/** How many characters two strings share at their start. */
export function commonPrefix(one: string, other: string): number {
  const end = Math.min(one.length, other.length);
  let index = 0;
  while (index < end && one.charCodeAt(index) === other.charCodeAt(index)) index++;
  return Math.min(boundary(one, index), boundary(other, index));
}

/** How unlike two strings are, from 0 to 1, by what they share at their two ends. */
export function textDistance(one: string, other: string): number {
  const end = Math.min(one.length, other.length);
  let shared = commonPrefix(one, other);
  // A little of the end tells enough.
  for (let back = 1; shared < end && back < 200 && one.at(-back) === other.at(-back); back++) shared++;
  return 1 - shared / (Math.max(one.length, other.length) + 1);
}

/** A window on the text around an index, or all of the text if it is short. */
export function windowAround(text: string, index: number, role: Role = 'actual'): Phrase {
  const width = Math.floor(windowWidth() / 2);
  // Escapes take more room, so less is shown before the index if there are any.
  const hasEscapes = /[^ -~]/.test(text.slice(Math.max(index - width, 0), index));
  const lead = Math.min(Math.floor(width / 3), hasEscapes ? 6 : width);
  return isLong(text) ? valueNode(quote(text, width, Math.max(index - lead, 0)), role) : show(text, role);
}

/** All of a text if a message has room for it, and otherwise the part around an index. */
export function around(text: string, index: number): Phrase {
  return text.length < valueWidth() * 0.9 ? showActual(text) : windowAround(text, index);
}

export function isLong(text: string): boolean {
  return quote(text, Math.floor(windowWidth() / 2)).endsWith('…');
}

/** Names two characters by code point if either is outside ASCII, since they may look alike. */
export function codePoints(actual: string, at: number, expected: string, expectedAt = at): string {
  const codes = [actual.codePointAt(at), expected.codePointAt(expectedAt)];
  if (!codes.some((code) => code !== undefined && code > 0x7e)) return '';
  if (actual.normalize() === expected.normalize()) return NORMALISATION;
  const [found, wanted] = codes.map((code) =>
    code === undefined ? 'the end' : `U+${code.toString(16).toUpperCase().padStart(4, '0')}`,
  );
  return ` (${found} instead of ${wanted} at index ${at})`;
}
