import type { Findings } from '../findings/finding';
import { lengthOf, type Phrase, phrase } from '../phrase';
import { valueWidth, windowWidth } from '../settings';
import type { Sides } from '../sides/sides';
import { clip, tidy } from '../text';
import { clipPhrase, indentPhrase } from './edit-phrase';
import { FindingsWriter, type Message, shaped, type Style } from './findings-writer';
import { partsOfMessage } from './for-message';

/** What a failure message is made from. */
export interface Failure {
  readonly reason: string;
  readonly expected: Phrase;
  readonly findings: Findings;
  /** The differences for `mismatches`, if `findings` has a gist in the place of some. */
  readonly plain?: Findings;
  readonly sides: Sides | undefined;
}

const MARGIN = '          ';
const WHOLE: Style = {
  expected: Infinity,
  heading: Infinity,
  difference: Infinity,
  levels: Infinity,
  hasContext: true,
};

/** The whole message, in at most `limit` characters. An actual value in a difference is cut only if the message would not fit otherwise. */
export function layOut(failure: Failure, limit: number): Message {
  const message = layOutWithEnding(failure, limit);
  if (!failure.plain) return message;
  return {
    ...message,
    mismatches: layOutWithEnding({ ...failure, findings: failure.plain }, limit).mismatches,
  };
}

function layOutWithEnding(failure: Failure, limit: number): Message {
  const { closingHint } = failure.findings;
  const ending = closingHint ? `\n${MARGIN}Hint: ${closingHint}` : '';
  if (!ending || ending.length > limit / 2) return layOutWithin(failure, limit);
  const message = layOutWithin(failure, limit - ending.length);
  return { ...message, phrase: phrase`${message.phrase}${ending}` };
}

function layOutWithin(failure: Failure, limit: number): Message {
  const { expected, isExpectedBrief, findings } = partsOfMessage(failure.expected, failure.findings);
  const writer = new FindingsWriter(findings, MARGIN, limit);
  const reason = tidy(failure.reason);
  const expectedIn = (style: Style): Phrase =>
    indentPhrase(shaped(expected, style.expected, isExpectedBrief ? 0 : style.levels), MARGIN);
  const messageIn = (style: Style): Message => {
    const { phrase: but, mismatches } = writer.write(style, Infinity);
    return { phrase: framed(reason, expectedIn(style), but), mismatches };
  };
  const mayFitWhole = writer.leastLength + lengthOf(expected) <= limit;
  const fitting = bestFit(messageIn, limit, isExpectedBrief, mayFitWhole);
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
  const writer = new FindingsWriter({ ...findings, hints }, '', limit);
  const messageIn = (style: Style): Message =>
    writer.write({ ...style, levels: 0, hasContext: false }, Infinity);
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
    // A denser layout is better than a cut.
    const message = ifItFits(style) ?? ifItFits({ ...style, levels: 1 }) ?? ifItFits({ ...style, levels: 0 });
    if (message) return message;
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
  return {
    expected: windowWidth(),
    heading: windowWidth(),
    difference: windowWidth(),
    levels: 0,
    hasContext: false,
  };
}
