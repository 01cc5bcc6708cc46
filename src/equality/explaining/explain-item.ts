import { blame } from '../../description/findings/cause';
import type { Report } from '../../description/findings/report';
import { type DiffLine, diffNode, phrase, type Phrase } from '../../description/phrase';
import { onOneLine } from '../../description/printing/one-line';
import { showActual, showExpected } from '../../description/printing/print';
import { previewOfItem } from '../../description/printing/summary';
import { falseIfThrows } from '../../shared/call';
import { isArray, isThrown, MISSING } from '../../value/read';
import type { Branch } from '../difference';
import { Comparison } from '../walking/comparison';
import { type Hunk, indexes } from './align';

// An item that only one of two lists has.

/** How many earlier items are searched for the one that an extra item repeats. */
const MAX_SEARCHED = 100;
/** More items in a row than this are not shown again between their neighbours. */
const MAX_RUN = 3;

/** If a list lacks many items, or one side has none, the count is the news. Each item then gets one line. */
function shownIn({ parts }: Branch, printed: Phrase): Phrase {
  const [length, expectedLength] = parts.lengths as readonly [number, number];
  return parts.count === 0 || Math.abs(length - expectedLength) > MAX_RUN ? onOneLine(printed) : printed;
}

export function explainMissingItem(list: Branch, index: number, atList: Report): void {
  const item = list.parts.expected(index);
  const report = atList.at(index);
  report.compared?.noteDifference(report.place.path, MISSING, item);
  report.add(() => phrase`${shownIn(list, showExpected(item))} was missing`);
}

export function explainExtraItem(comparison: Comparison, list: Branch, index: number, atList: Report): void {
  const item = list.parts.actual(index);
  const report = atList.at(index);
  report.compared?.noteDifference(report.place.path, item, MISSING);
  if (isThrown(item)) blame(report, item.error);
  report.add(() => {
    // Among bytes, a repeat is mere chance.
    const earlier = isArray(list.actual) ? repeatedIndex(comparison, list, index) : undefined;
    return phrase`${shownIn(list, showActual(item))} was not expected${earlier === undefined ? '' : ` (it repeats ${atList.nameOfItem(earlier)})`}`;
  });
}

function repeatedIndex(comparison: Comparison, { parts }: Branch, index: number): number | undefined {
  const earlier = indexes(Math.max(index - MAX_SEARCHED, 0), index);
  return earlier.findLast((at) => isRepeat(comparison, parts.actual(index), parts.actual(at)));
}

/** Whether two actual items are equal. The options that loosen the comparison do not apply. */
export function isRepeat({ settings }: Comparison, item: unknown, other: unknown): boolean {
  const exact = { ...settings, pathsAtTop: undefined, tolerance: undefined, allowsMoreKeys: false };
  return falseIfThrows(() => !new Comparison(exact).run(item, other));
}

/** A run of extra or missing items between the actual items before and after it. */
export function neighboursOf(
  { actual, parts }: Branch,
  [start, added, expectedStart, removed]: Hunk,
  report: Report,
): Phrase | undefined {
  if (!isArray(actual) || added + removed > MAX_RUN || actual.length === added) return undefined;
  const actualLines = (sign: DiffLine['sign'], from: number, count: number): DiffLine[] =>
    indexes(Math.max(from, 0), Math.min(from + count, actual.length)).map((index) => ({
      sign,
      content: phrase`${report.nameOfItem(index)} ${previewOfItem(parts.actual(index))}`,
    }));
  // A missing item has no index among the actual items.
  const blank = ' '.repeat(report.nameOfItem(start).length + 1);
  return diffNode([
    ...actualLines(' ', start - 1, 1),
    ...actualLines('+', start, added),
    ...indexes(expectedStart, expectedStart + removed).map((index): DiffLine => ({
      sign: '-',
      content: phrase`${blank}${previewOfItem(parts.expected(index))}`,
    })),
    ...actualLines(' ', start + added, 1),
  ]);
}
