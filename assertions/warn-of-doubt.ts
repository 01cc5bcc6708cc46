import { layOut } from '../src/description/drawing/layout';
import { Report } from '../src/description/findings/report';
import { type Phrase, textOf } from '../src/description/phrase';
import { settings } from '../src/description/settings';
import { adapterState } from '../src/shared/adapter-state';
import { type EntryPoint, firstOwnLine, startStackAt } from '../src/shared/call-site';
import { type Doubt, doubtSettings } from '../src/shared/doubts';
import { explainDoubt } from './judge';

/** The "Expected:" and "but:" lines of a doubt. */
export function doubtText(expected: Phrase, doubt: Doubt): string {
  const findings = Report.collect(settings.maxDifferences, (report) => explainDoubt(doubt, report));
  return textOf(
    layOut({ reason: '', expected, findings, sides: undefined }, settings.maxMessageLength).phrase,
  );
}

/** Warns of a doubt, once for each line of a test. `from` is the function that the user called, or an error made there. */
export function warnOfDoubt(text: () => string, from: EntryPoint | Error): void {
  const site = typeof from === 'function' ? startStackAt(new Error(), adapterState().adapter ?? from) : from;
  const place = firstOwnLine(site);
  const { warnedLines } = doubtSettings();
  // A runner may call an adapter after the user's frame has gone. The text then tells one assertion from another.
  const line = place?.replace(/:\d+$/, '') ?? text();
  if (warnedLines.has(line)) return;
  warnedLines.add(line);
  const message = `A negative check passed, but it may not check what you mean${place ? `, at ${place}` : ''}${text()}`;
  const { process } = globalThis as { process?: Partial<NodeJS.Process> };
  if (process?.emitWarning) process.emitWarning(message, 'HamcrestWarning');
  else console.warn(`HamcrestWarning: ${message}`);
}
