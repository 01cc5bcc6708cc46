const SHORT_ESCAPES: Readonly<Record<string, string | undefined>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

// These are made on first use. As literals, they would be checked on import, which would make it a tenth slower.
let unseen: RegExp | undefined;
let unsafe: RegExp | undefined;

/** Spells out every character that cannot be seen, or that could move the cursor. */
export function escape(text: string): string {
  if (!/[^ -~]/.test(text)) return text;
  unseen ??= new RegExp('(?! )[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Co}\\p{Z}\\p{DI}\\u2800]', 'gu');
  return text.replace(unseen, (character) => {
    const code = (character.codePointAt(0) as number).toString(16);
    return SHORT_ESCAPES[character] ?? (code.length > 4 ? `\\u{${code}}` : `\\u${code.padStart(4, '0')}`);
  });
}

/** Makes a user's own words safe for a terminal, and keeps their line breaks. */
export function tidy(text: string): string {
  if (!/[^ -~\n…]/.test(text)) return text;
  unsafe ??= new RegExp('(?!\\n)[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\p{Bidi_C}]', 'gu');
  return text.replace(/\r\n/g, '\n').replace(unsafe, escape);
}

export function plural(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}

/** Moves an index back, if need be, so that cutting there leaves a surrogate pair whole. */
export function boundary(text: string, index: number): number {
  return (text.codePointAt(index - 1) ?? 0) > 0xffff ? index - 1 : index;
}

/** Cuts text to at most `width` characters, and says how many went if there is room to. */
export function clip(text: string, width: number): string {
  if (text.length <= width) return text;
  const { end, note } = clipPoint(text, width);
  return text.slice(0, end) + note;
}

/** Where `clip` cuts a text that is too long, and what it puts there. */
export function clipPoint(text: string, width: number): { end: number; note: string } {
  const end = boundary(text, Math.max(width - (width < 40 ? 1 : 30), 0));
  return { end, note: width < 40 ? '…' : `… (${text.length - end} more characters)` };
}

/** A string literal. Any other `mark` than the double quote must not be in the text. */
export function quoted(text: string, mark = '"'): string {
  if (!/[^ -~]|["\\]/.test(text)) return mark + text + mark;
  return mark + escape(text.replace(mark === '"' ? /["\\]/g : /\\/g, '\\$&')) + mark;
}

/** A line of a text as it is. Only what cannot be seen is escaped, and that includes a space at its end. */
export function visibleLine(line: string): string {
  return escape(line).replace(/ $/, '\\u0020');
}

/** Whether a backslash in one of these lines could be taken for an escape in another. Each backslash is then shown as two. */
export function escapesMayMislead(lines: readonly string[]): boolean {
  return lines.some((line) => /\\[nrtu]/.test(line)) && lines.some((line) => visibleLine(line) !== line);
}

/** Where a literal ends that shows `width` characters from `from`. It shows fewer if their escapes take much room. */
export function endOfQuote(text: string, width: number, from: number): number {
  let to = boundary(text, from + width);
  // An escape takes up to nine characters.
  const mayBeTooLong = (Math.min(to, text.length) - from) * 9 > width * 2;
  while (mayBeTooLong && to - from > 8 && quoted(text.slice(from, to)).length - 2 > width * 2) {
    to = boundary(text, (from + Math.min(to, text.length)) >> 1);
  }
  return to;
}

/** A string literal of `width` characters of the text from `start`, with an ellipsis where some are left out. */
export function quote(text: string, width: number, start = 0): string {
  const from = boundary(text, start);
  const to = endOfQuote(text, width, from);
  return `${from > 0 ? '…' : ''}${quoted(text.slice(from, to))}${to < text.length ? '…' : ''}`;
}
