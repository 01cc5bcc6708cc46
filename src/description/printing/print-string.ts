import type { PrintedString } from '../phrase';
import { endOfQuote, quoted } from '../text';

/** Prints up to `width` characters. `start` is the start of a string that has `fullLength` characters, or all of it. */
export function stringNode(
  start: string,
  fullLength: number,
  width: number,
  givenMark?: string,
): PrintedString {
  // Inside double quotes, long JSON text would be a row of backslashes.
  const isLongJson = fullLength > 100 && fullLength <= width && /^(\{"|\[[{["])[^'\\]*$/.test(start);
  const mark = givenMark ?? (isLongJson ? "'" : '"');
  return withMark(
    { characters: isLongJson ? start : start.slice(0, endOfQuote(start, width, 0)), fullLength },
    mark,
  );
}

/** A string as a message shows it. Markup, JSON and long text get a quote mark that spares them their backslashes. */
export function withFewEscapes(node: PrintedString): PrintedString {
  const { characters } = node;
  if (
    node.mark !== '"' ||
    !characters.includes('"') ||
    !(characters.length > 60 || /<\w|\{\s*"|^\s*\[/.test(characters))
  ) {
    return node;
  }
  const mark = ["'", '`'].find((one) => !characters.includes(one));
  return mark ? withMark(node, mark) : node;
}

/** Whether a text is easier to read as lines than with `\n` in it. */
export function hasSeveralLines(text: string): boolean {
  return /\n.*\n./s.test(text) || (text.length > 40 && /\n./s.test(text));
}

/** The note after a string of which only the start is shown. */
export function noteOnRest({
  characters,
  fullLength,
}: Pick<PrintedString, 'characters' | 'fullLength'>): string {
  return characters.length < fullLength ? `… (${fullLength} characters)` : '';
}

function withMark(string: Pick<PrintedString, 'characters' | 'fullLength'>, mark: string): PrintedString {
  const { characters, fullLength } = string;
  return {
    kind: 'string',
    text: quoted(characters, mark) + noteOnRest(string),
    characters,
    fullLength,
    mark,
  };
}
