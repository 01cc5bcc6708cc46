import type { Mismatch } from '../../src/description/drawing/findings-writer';
import { layOut, layOutFindings } from '../../src/description/drawing/layout';
import { lengthOf, type Phrase, textOf } from '../../src/description/phrase';
import { messageWithLines } from '../../src/description/printing/error-message';
import { print } from '../../src/description/printing/print';
import { typeName } from '../../src/description/printing/type-name';
import { settings, windowWidth } from '../../src/description/settings';
import { clip, plural, tidy } from '../../src/description/text';
import { CANNOT_JUDGE, MISMATCH } from '../../src/equality/verdict';
import { withOutcome } from '../../src/matcher/judging/failed-assertions';
import type { Outcome } from '../../src/matcher/judging/outcome';
import { lineOfFrame } from '../../src/shared/call-site';
import { isArray, read } from '../../src/value/read';
import { withPhrases } from './announce';
import { AssertionFailedError, withSides } from './assertion-failed-error';
import { type JudgedFailure, withCause } from './failure';

/** A failure inside `assertSoftly`. It is text already, so a later change to the value cannot alter it. */
export interface SoftFailure {
  readonly failure: JudgedFailure;
  /** Where the assertion is, and where the block called the helper that holds it, each as `file:line:column`. */
  readonly places: readonly string[];
}

const CALLED_FROM = ', called from ';

/** Below this many characters a failure gets one line, with no "Expected:". */
const LEAST_FOR_WHOLE = 150;

/** About how long the line is that says where a failure happened. */
const ROOM_FOR_LINE = 100;

/** One error for all the failures, which share the room that a message has. */
export function softError(
  failures: readonly SoftFailure[],
  thrown?: { error: unknown },
): AssertionFailedError {
  const limit = settings.maxMessageLength;
  const ending = thrown ? endingOf(thrown.error) : { title: '', text: '', mismatches: [] };
  const title = `${plural(failures.length, 'assertion')} failed${ending.title}`;
  const whole = failures.map(({ failure }) => layOut(failure, limit));
  const wholeLength = whole.reduce(
    (sum, message) => sum + lengthOf(message.phrase) + ROOM_FOR_LINE,
    title.length,
  );
  // The error that ended the block gets half of the room, or more if the other failures need less.
  const endText = clip(ending.text, Math.max(Math.floor(limit / 2), limit - wholeLength));
  const room = limit - endText.length;
  const phrases: Phrase[] = [];
  const entry = (index: number, body: Phrase, line = failures[index].places.join(CALLED_FROM)): string => {
    if (body !== '') phrases.push(body);
    return `\n\n${index + 1}) ${line}\n${textOf(body).replace(/^\n/, '')}`;
  };
  let entries = whole.map((message, index) => entry(index, message.phrase));

  if (title.length + entries.join('').length > room) {
    const share = Math.floor((room - title.length) / failures.length);
    entries = failures.map(({ failure, places }, index) => {
      const shortLine = places.map((place) => place.replace(/^.*[/\\]/, '')).join(CALLED_FROM);
      const length = share - entry(index, '', shortLine).length;
      if (length >= LEAST_FOR_WHOLE) return entry(index, layOut(failure, length).phrase, shortLine);
      const summary = [tidy(failure.reason), textOf(layOutFindings(failure.findings, limit).phrase)]
        .filter(Boolean)
        .join(': ');
      return `\n${index + 1}) ${shortLine} ${clip(summary.replace(/\s*\n\s*/g, ' '), Math.max(length, 24))}`;
    });
  }
  const mismatches = [...whole, ending].flatMap((message) => message.mismatches);
  const error = withPhrases(
    new AssertionFailedError(fit(title, entries, room) + endText, mismatches),
    phrases,
  );
  if (thrown) return withCause(error, thrown.error);
  withOutcome(error, outcomeOfAll(failures));
  if (failures.length === 1) withSides(error, failures[0].failure.sides);
  const cause = failures.map(({ failure }) => failure.findings.cause).find(Boolean);
  return cause ? withCause(error, cause) : error;
}

/** As in `allOf`, a mismatch outranks *cannot judge*. */
function outcomeOfAll(failures: readonly SoftFailure[]): Outcome {
  const outcomes = failures.flatMap(({ failure }) => failure.outcome ?? []);
  return {
    verdict: outcomes.some(({ verdict }) => verdict === MISMATCH) ? MISMATCH : CANNOT_JUDGE,
    explain: (report) => outcomes.forEach((outcome) => outcome.explain?.(report)),
  };
}

/** The words for an error that ended the block. A failed assertion keeps its own layout, and its mismatches. */
function endingOf(error: unknown): { title: string; text: string; mismatches: Mismatch[] } {
  const message = messageWithLines(error);
  if (message === undefined) {
    return {
      title: `, and then the block threw ${print(error, windowWidth() * 3)}`,
      text: '',
      mismatches: [],
    };
  }
  const mismatches = read(error, 'mismatches');
  const line = typeof read(error, 'stack') === 'string' ? ` at ${lineOfFrame(error as Error, 0)}` : '';
  return {
    title: `, and then the block threw ${typeName(error)}`,
    text: `\n\nThen the block threw${line}:\n${tidy(message)}`,
    mismatches: isArray(mismatches) ? (mismatches as Mismatch[]) : [],
  };
}

function fit(title: string, entries: readonly string[], limit: number): string {
  const all = title + entries.join('');
  if (all.length <= limit) return all;
  let [text, shown] = [title, 0];
  while (shown < entries.length && text.length + entries[shown].length + 20 <= limit) {
    text += entries[shown++];
  }
  return clip(`${text}\n… and ${entries.length - shown} more`, limit);
}
