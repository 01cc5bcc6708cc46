// Text stays text in code, whatever it holds.
import type { Style } from './style';

const SHORT_ESCAPES: Readonly<Record<string, string | undefined>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** What cannot be seen, and what UTF-8 cannot hold. The joiners of emoji and of some scripts stay as they are. */
const UNSEEN = /(?![ \u200c\u200d])[\p{Cc}\p{Cf}\p{Cs}\p{Z}]/gu;

function escaped(character: string): string {
  const code = (character.codePointAt(0) as number).toString(16);
  return SHORT_ESCAPES[character] ?? (code.length > 4 ? `\\u{${code}}` : `\\u${code.padStart(4, '0')}`);
}

export function hasSeveralLines(text: string): boolean {
  return text.slice(0, -1).includes('\n');
}

/** It takes the other quote mark if that needs fewer escapes, as a formatter would. */
export function stringCode(text: string, { quote }: Style): string {
  const other = quote === '"' ? "'" : '"';
  const mark = text.split(quote).length > text.split(other).length ? other : quote;
  return mark + text.replaceAll('\\', '\\\\').replaceAll(mark, `\\${mark}`).replace(UNSEEN, escaped) + mark;
}

/** JavaScript reads either line end in a template as a line feed. An editor would trim a space at the end of a line. */
export function templateCode(text: string, { lineEnd }: Style): string {
  const lines = text.replace(/[\\`]|\$(?={)/g, '\\$&').split('\n');
  const code = lines.map((line) => line.replace(UNSEEN, escaped)).join(lineEnd);
  return `\`${code.replace(/ (?=\r?\n)/g, escaped)}\``;
}

/** In a literal, `__proto__: value` would set the prototype. */
export function keyCode(key: string, style: Style): string {
  if (key === '__proto__') return `[${stringCode(key, style)}]`;
  return /^([a-z_$][\w$]*|0|[1-9]\d{0,14})$/i.test(key) ? key : stringCode(key, style);
}

/** The step to a key, as the messages of failures write it. */
export function stepTo(key: string): string {
  return /^[a-z_$][\w$]*$/i.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`;
}
