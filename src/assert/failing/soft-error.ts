import { type Failure, layOut, layOutFindings } from '../../description/layout';
import { print } from '../../description/print';
import { settings, valueWidth } from '../../description/settings';
import { clip, plural, tidy } from '../../description/text';
import { AssertionFailedError } from './assertion-failed-error';
import { withCause } from './failure';

/** A failure inside `assertSoftly`. It is text already, so a later change to the value cannot alter it. */
export interface SoftFailure {
  readonly failure: Failure;
  /** Where the assertion is, as `file:line:column`. */
  readonly line: string;
}

/** Below this many characters a failure gets one line, with no "Expected:". */
const LEAST_FOR_WHOLE = 150;

/** One error for all the failures, which share the room that a message has. */
export function softError(
  failures: readonly SoftFailure[],
  thrown?: { error: unknown },
): AssertionFailedError {
  const limit = settings.maxMessageLength;
  const title = `${plural(failures.length, 'assertion')} failed${thrown ? `, and then the block threw ${print(thrown.error, valueWidth() * 3)}` : ''}`;
  const whole = failures.map(({ failure }) => layOut(failure, limit));
  const entry = (index: number, body: string, line = failures[index].line): string =>
    `\n\n${index + 1}) ${line}\n${body.replace(/^\n/, '')}`;
  let entries = whole.map(({ text }, index) => entry(index, text));

  if (title.length + entries.join('').length > limit) {
    const share = Math.floor((limit - title.length) / failures.length);
    entries = failures.map(({ failure, line }, index) => {
      const place = line.replace(/^.*[/\\]/, '');
      const room = share - entry(index, '', place).length;
      if (room >= LEAST_FOR_WHOLE) return entry(index, layOut(failure, room).text, place);
      const summary = [tidy(failure.reason), layOutFindings(failure.findings, limit).text]
        .filter(Boolean)
        .join(': ');
      return `\n${index + 1}) ${place} ${clip(summary.replace(/\s*\n\s*/g, ' '), Math.max(room, 24))}`;
    });
  }
  const error = new AssertionFailedError(
    fit(title, entries, limit),
    whole.flatMap(({ mismatches }) => mismatches),
  );
  if (thrown) return withCause(error, thrown.error);
  const cause = failures.map(({ failure }) => failure.findings.cause).find(Boolean);
  return cause ? withCause(error, cause) : error;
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
