import { forMessage } from '../../description/drawing/for-message';
import { pathText } from '../../description/findings/path';
import type { Report } from '../../description/findings/report';
import { group, lengthOf, type Phrase, phrase, textOf, valueNode } from '../../description/phrase';
import { showActual, showExpected } from '../../description/printing/print';
import { builtInTextOf } from '../../description/printing/printer';
import { windowWidth } from '../../description/settings';
import { attempt, isObjectLike } from '../../value/read';
import { caretsUnder, markChanges, markedPhrase, type Pieces } from './mark-changes';
import { changedPlaces, markedWindows } from './windows';

// How a message shows an actual value beside the expected value.

/** Two values that are alike are stacked if their line is wider than this, since the marks then show the change. */
const WIDTH_IF_ALIKE = 70;
/** Any other two are stacked if their line is wider than this. */
const WIDTH_IF_UNLIKE = 90;
/** A value with fewer characters than this is easy to find in a line of any width. */
const SHORT_VALUE = 16;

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

/** Windows on two long texts, at the first few places where they differ. `index` is that of the first, and `note` is about it. */
export function contrastWindows(actual: string, expected: string, index: number, note: string): Phrase {
  const width = Math.floor(windowWidth() / 2);
  const { shown, count, rest } = changedPlaces(actual, expected, width);
  const [first, ...others] = shown.map((place) => {
    const pieces = markedWindows(actual, expected, place, width);
    return stacked(...valuesOf(pieces), caretsUnder(pieces[0]));
  });
  const later = others.map((windows, turn) => phrase`\nand at index ${shown[turn + 1].index}${windows}`);
  const opening = count > 1 ? `differed in ${count} places, first at` : 'differed at';
  return phrase`${opening} index ${index}${note}${first}${group(later)}${rest && `\n${rest}`}`;
}

function valuesOf([actual, expected]: readonly [Pieces, Pieces]): [Phrase, Phrase] {
  return [valueNode(markedPhrase(actual), 'actual'), valueNode(markedPhrase(expected), 'expected')];
}

function stacked(actual: Phrase, expected: Phrase, carets: string): Phrase {
  const marks = carets && phrase`\n            ${group([carets], 'actual')}`;
  return phrase`\n  expected: ${expected}\n    actual: ${actual}${marks}`;
}
