import { forMessage } from '../../description/drawing/for-message';
import { pathText } from '../../description/findings/path';
import type { Report } from '../../description/findings/report';
import { group, lengthOf, type Phrase, phrase, textOf, valueNode } from '../../description/phrase';
import { showActual, showExpected } from '../../description/printing/print';
import { builtInTextOf } from '../../description/printing/printer';
import { windowWidth } from '../../description/settings';
import { boundary, escape, visibleLine } from '../../description/text';
import { attempt, isObjectLike } from '../../value/read';
import { caretsUnder, markChanges, markedPhrase, type Pieces, startOfPieces } from './mark-changes';

// How a message shows an actual value beside the expected value.

/** Two values that are alike are stacked if their line is wider than this, since the marks then show the change. */
const WIDTH_IF_ALIKE = 70;
/** Any other two are stacked if their line is wider than this. */
const WIDTH_IF_UNLIKE = 90;
/** A value with fewer characters than this is easy to find in a line of any width. */
const SHORT_VALUE = 16;
/** How much of a long text is marked beyond its window, so that the end of the window is not taken for a change. */
const LOOK_AHEAD = 3;

/** The form for a message of "was …, expected …". `remark` is a note in brackets, or empty. */
export function contrastValues(actual: unknown, expected: unknown, remark: Phrase, report: Report): Phrase {
  const [found, wanted] = [forMessage(showActual(actual)), forMessage(showExpected(expected))];
  const { nested, path } = report.place;
  const fitsOneLine = [found, wanted].every((one) => lengthOf(one) <= WIDTH_IF_UNLIKE);
  const isText = (value: unknown): boolean =>
    typeof value === 'string' ||
    typeof attempt(() => isObjectLike(value) && builtInTextOf(value)) === 'string';
  const pieces =
    fitsOneLine && isText(actual) && isText(expected)
      ? markChanges(textOf(found), textOf(wanted))
      : undefined;
  const isAlike = !!pieces && pieces[0].length > 1;
  const [one, other] = isAlike ? valuesOf(pieces) : [found, wanted];
  if (!nested) {
    report.markExpected(other);
    return phrase`was ${one}${remark}`;
  }
  const inLine = phrase`was ${one}, expected ${other}`;
  const width = pathText(path).length + 1 + lengthOf(inLine);
  const isShort = Math.min(lengthOf(one), lengthOf(other)) < SHORT_VALUE;
  if (!fitsOneLine || isShort || width <= (isAlike ? WIDTH_IF_ALIKE : WIDTH_IF_UNLIKE)) {
    return phrase`${inLine}${remark}`;
  }
  return phrase`differed${remark}${stacked(one, other, isAlike ? caretsUnder(pieces[0]) : '')}`;
}

/** The same window on two long texts, which starts shortly before the index of their first difference. */
export function contrastWindows(actual: string, expected: string, index: number): Phrase {
  const pieces = markedWindows(actual, expected, index, Math.floor(windowWidth() / 2));
  return stacked(...valuesOf(pieces), caretsUnder(pieces[0]));
}

/** Up to `width` characters of two lines, from shortly before `index`. */
export function markedWindows(
  actual: string,
  expected: string,
  index: number,
  width: number,
): [Pieces, Pieces] {
  const from = startOfWindow([actual, expected], index, width);
  const [one, other] = markChanges(
    ...([actual, expected].map((line) => windowOn(line, from, width * LOOK_AHEAD)) as [string, string]),
  );
  const shown = width + Number(from > 0);
  return [startOfPieces(one, shown), startOfPieces(other, shown)];
}

function startOfWindow(lines: readonly string[], index: number, width: number): number {
  if (lines.every((line) => escape(line.slice(0, width + 1)).length <= width)) return 0;
  // Escapes take more room, so less is shown before the index if there are any.
  const lead = lines[0].slice(Math.max(index - Math.floor(width / 3), 0), index);
  return boundary(lines[0], index - (escape(lead) === lead ? lead.length : Math.min(lead.length, 4)));
}

/** Up to `width` characters of a line, with an ellipsis where some are left out. */
export function windowOn(line: string, from: number, width: number): string {
  const to = boundary(line, from + width);
  const shown = line.slice(from, to);
  return `${from > 0 ? '…' : ''}${to < line.length ? `${escape(shown)}…` : visibleLine(shown)}`;
}

function valuesOf([actual, expected]: readonly [Pieces, Pieces]): [Phrase, Phrase] {
  return [valueNode(markedPhrase(actual), 'actual'), valueNode(markedPhrase(expected), 'expected')];
}

function stacked(actual: Phrase, expected: Phrase, carets: string): Phrase {
  const marks = carets && phrase`\n            ${group([carets], 'actual')}`;
  return phrase`\n  expected: ${expected}\n    actual: ${actual}${marks}`;
}
