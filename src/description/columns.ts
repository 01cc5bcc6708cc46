import { eastAsianWidth } from 'get-east-asian-width';

// These are made on first use, as those in `text.ts` are.
let mark: RegExp | undefined;
let withoutWidth: RegExp | undefined;

/** Whether a text has a character that belongs to the one before it, such as an accent or a skin tone. */
export function hasMark(text: string): boolean {
  return /[^ -~]/.test(text) && (mark ??= new RegExp('[\\p{M}\\p{EMod}]', 'u')).test(text);
}

/** How many columns of a terminal a text takes. Accents take none, and Chinese characters and emoji take two. */
export function columnsOf(text: string): number {
  // The range is that of the vowels and endings of a Korean syllable that is written in parts.
  withoutWidth ??= new RegExp('[\\p{Mn}\\p{Me}\\u1160-\\u11ff]|(?<=\\p{EBase})\\p{EMod}', 'gu');
  return [...text.replace(withoutWidth, '')].reduce(
    (sum, character) => sum + eastAsianWidth(character.codePointAt(0) as number),
    0,
  );
}
