import type { PrintedString } from '../phrase';
import { endOfQuote, escape, quoted } from '../text';

/** Prints up to `width` characters. `start` is the start of a string that has `fullLength` characters, or all of it. */
export function stringNode(start: string, fullLength: number, width: number): PrintedString {
  // Inside double quotes, long JSON text would be a row of backslashes.
  const isLongJson = fullLength > 100 && fullLength <= width && /^(\{"|\[[{["])[^'\\]*$/.test(start);
  const characters = isLongJson ? start : start.slice(0, endOfQuote(start, width, 0));
  const literal = isLongJson ? `'${escape(characters)}'` : quoted(characters);
  const text = characters.length < fullLength ? `${literal}… (${fullLength} characters)` : literal;
  return { kind: 'string', text, characters, fullLength };
}
