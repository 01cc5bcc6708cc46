import { type Findings, saysWhatWasWanted } from '../findings/report';
import { lengthOf, type Phrase, phrase } from '../phrase';
import { valueWidth, windowWidth } from '../settings';
import type { Sides } from '../sides/sides';
import { clip, tidy } from '../text';
import { LINE_WIDTH } from './break-lines';
import { clipPhrase, indentPhrase } from './edit-phrase';
import { FindingsWriter, type Message, shaped, type Style } from './findings-writer';

/** What a failure message is made from. */
export interface Failure {
  readonly reason: string;
  readonly expected: Phrase;
  readonly findings: Findings;
  readonly sides: Sides | undefined;
}

const MARGIN = '          ';
const WHOLE: Style = { expected: Infinity, heading: Infinity, difference: Infinity, levels: Infinity };

/** The whole message, in at most `limit` characters. A value is cut only if the message would not fit otherwise. */
export function layOut(failure: Failure, limit: number): Message {
  const writer = new FindingsWriter(failure.findings, MARGIN);
  const reason = tidy(failure.reason);
  const expectedIn = (style: Style): Phrase =>
    indentPhrase(shaped(failure.expected, style.expected, style.levels), MARGIN);
  const messageIn = (style: Style): Message => {
    const { phrase: but, mismatches } = writer.write(style, Infinity);
    return { phrase: framed(reason, expectedIn(style), but), mismatches };
  };
  const mayFitWhole = writer.leastLength + lengthOf(failure.expected) <= limit;
  const fitting = bestFit(messageIn, limit, saysWhatWasWanted(failure.findings), mayFitWhole);
  if (fitting) return fitting;

  // Even the tightest style is too long, so some differences are left out. They still get their room first.
  const style = tightest();
  const frame = lengthOf(framed('', '', ''));
  const wanted = expectedIn(style);
  const least = Math.floor(Math.min(limit / 6, 200));
  const room = limit - frame - Math.min(reason.length, least) - Math.min(lengthOf(wanted), least);
  const { phrase: but, mismatches } = writer.write(style, room);
  const head = clip(reason, limit - frame - lengthOf(but) - Math.min(lengthOf(wanted), least));
  const middle = clipPhrase(wanted, limit - frame - lengthOf(but) - head.length);
  return { phrase: clipPhrase(framed(head, middle, but), limit), mismatches };
}

function framed(reason: string, expected: Phrase, but: Phrase): Phrase {
  return phrase`${reason}\nExpected: ${expected}\n     but: ${but}`;
}

/** What follows "but:", with each value on one line. */
export function layOutFindings(findings: Findings, limit: number): Message {
  const hints = new Map([...findings.hints].filter(([, scope]) => scope === 'mismatch too'));
  const writer = new FindingsWriter({ ...findings, hints }, '');
  const messageIn = (style: Style): Message => writer.write({ ...style, levels: 0 }, Infinity);
  return bestFit(messageIn, limit, true, true) ?? writer.write(tightest(), limit);
}

/** The message in the most generous style that fits. Context is cut before the differences are. */
function bestFit(
  messageIn: (style: Style) => Message,
  limit: number,
  isExpectedContext: boolean,
  mayFitWhole: boolean,
): Message | undefined {
  const ifItFits = (style: Style): Message | undefined => {
    const message = messageIn(style);
    return lengthOf(message.phrase) <= limit ? message : undefined;
  };
  const short = windowWidth();
  const shortExpected = { ...WHOLE, expected: isExpectedContext ? short : Infinity };
  const shortContext = { ...shortExpected, heading: short };
  const cutStyles = [shortExpected, { ...WHOLE, heading: short }, shortContext];
  for (const style of mayFitWhole ? [WHOLE, ...cutStyles] : cutStyles) {
    const densest = ifItFits({ ...style, levels: 0 });
    if (!densest) continue;
    // A denser layout is better than a cut.
    const isShort = lengthOf(densest.phrase) <= LINE_WIDTH;
    return isShort ? densest : (ifItFits(style) ?? ifItFits({ ...style, levels: 1 }) ?? densest);
  }

  let best = ifItFits(tightest());
  let [fittingWidth, tooWide] = [short, Math.min(limit, valueWidth())];
  while (best && tooWide - fittingWidth > short / 2) {
    const width = Math.floor((fittingWidth + tooWide) / 2);
    const message = ifItFits({
      ...shortContext,
      expected: isExpectedContext ? short : width,
      difference: width,
    });
    if (message) [best, fittingWidth] = [message, width];
    else tooWide = width;
  }
  return best;
}

function tightest(): Style {
  return { expected: windowWidth(), heading: windowWidth(), difference: windowWidth(), levels: 0 };
}
