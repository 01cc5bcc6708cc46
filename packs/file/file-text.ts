import type { Check, Matcher } from 'hamcrest-ts';
import { falseIfThrows } from '../../src/shared/call';
import { decode, encodingName, markedEncoding } from '../shared/decode';

export interface TextOptions {
  encoding?: string;
  anyLineEnds?: boolean;
}

/** What to suggest if the text cannot be judged. The matchers have different options. */
export interface Advice {
  readonly forEncoding: string;
  readonly forLineEnds: string;
}

export function withLineFeeds(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}

/** The text of a file, or `undefined` if it is not text. */
export function textIn(bytes: Uint8Array, encoding?: string): string | undefined {
  const text = decode(bytes, encoding ?? 'utf-8');
  // UTF-16 without a mark is often valid UTF-8 too, with a NUL in every other place.
  return encoding === undefined && text?.includes('\0') ? undefined : text;
}

/** Checks the text of a file. A file in a tree has a `name`. */
export function checkText(
  check: Check,
  { name, bytes }: { name?: string; bytes: Uint8Array },
  matcher: Matcher<never>,
  { encoding, anyLineEnds }: TextOptions,
  advice: Advice,
): boolean {
  const [step, subject] = name === undefined ? ['text', ''] : [name, `(${name}) `];
  const marked = markedEncoding(bytes);
  // The label `utf-16` does not say which byte comes first.
  if (marked && encoding && marked !== encodingName(encoding) && !marked.startsWith(encoding.toLowerCase())) {
    return check.cannotJudge(
      `has the byte-order mark of ${marked}, not ${encoding}: leave out the encoding to accept that`,
    );
  }
  const text = textIn(bytes, encoding);
  if (text === undefined) {
    return check.cannotJudge(
      `${subject}is not text in ${marked ?? encoding ?? 'utf-8'}: ${advice.forEncoding}`,
    );
  }
  if (anyLineEnds || !text.includes('\r')) return check.feature(step, withLineFeeds(text), matcher);
  if (check.feature(step, text, matcher)) return true;
  return (
    falseIfThrows(() => matcher.matches(withLineFeeds(text))) &&
    check.cannotJudge(`${subject}would match but for its CRLF or CR line ends: ${advice.forLineEnds}`)
  );
}
