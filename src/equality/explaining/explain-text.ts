import type { Report } from '../../description/findings/report';
import { type DiffLine, diffNode, phrase, type Phrase } from '../../description/phrase';
import {
  codePoints,
  commonPrefix,
  isLong,
  textDistance,
  windowAround,
} from '../../description/printing/contrast';
import { showActual, showExpected } from '../../description/printing/print';
import { valueWidth, windowWidth } from '../../description/settings';
import { boundary, escape, plural } from '../../description/text';
import { align, type Hunk } from './align';

const CONTEXT_LINES = 2;
const INDENT_OF_A_LINE = 15;
/** This many changed lines are always shown. More are shown if there is room. */
const LEAST_CHANGED_LINES = 5;

/** Shows where two strings differ. */
export function explainText(actual: string, expected: string, report: Report): void {
  const distance = textDistance(actual, expected);
  const long = (): boolean => isLong(actual) || isLong(expected);
  const isMultiline = (text: string): boolean => text.includes('\n') && (long() || /\n.*\n./s.test(text));
  if (isMultiline(actual) || isMultiline(expected)) return explainLines(actual, expected, report, distance);
  report.add(() => {
    const index = commonPrefix(actual, expected);
    const note = codePoints(actual, index, expected);
    if (long()) {
      return phrase`differed at index ${index}: was ${windowAround(actual, index)}, expected ${windowAround(expected, index, 'expected')}${note}`;
    }
    return phrase`was ${showActual(actual)}${report.place.nested ? phrase`, expected ${showExpected(expected)}` : ''}${note}`;
  }, distance);
}

function explainLines(actual: string, expected: string, report: Report, distance: number): void {
  const [lines, wanted] = [actual.split('\n'), expected.split('\n')];
  const hunks = align(lines.length, wanted.length, (one, other) => lines[one] === wanted[other]);
  hunks.forEach((hunk, index) => {
    // Context stops at the hunks on either side, whose lines are not common to both texts.
    const from = index > 0 ? hunks[index - 1][0] + hunks[index - 1][1] : 0;
    const to = hunks.at(index + 1)?.[0] ?? lines.length;
    report.add(
      () => hunkText(lines, wanted, hunk, [from, to], valueWidth() / 3 / hunks.length),
      distance / hunks.length,
    );
  });
}

function hunkText(
  lines: string[],
  wanted: string[],
  hunk: Hunk,
  [from, to]: [number, number],
  room: number,
): Phrase {
  const [start, added, wantedStart, removed] = hunk;
  const changed = added > 0 && removed > 0;
  const column = changed ? commonPrefix(lines[start], wanted[wantedStart]) : 0;
  const block = (sign: DiffLine['sign'], source: string[], first: number, size: number): DiffLine[] => {
    const shown: DiffLine[] = [];
    for (let left = room; shown.length < size && (left > 0 || shown.length < LEAST_CHANGED_LINES);) {
      const line = lineText(source[first + shown.length], shown.length === 0 && sign !== ' ' ? column : 0);
      shown.push({ sign, content: line });
      left -= line.length + INDENT_OF_A_LINE;
    }
    return shown.length < size
      ? [...shown, { sign, content: `… ${plural(size - shown.length, 'more line')}` }]
      : shown;
  };
  const before = Math.min(CONTEXT_LINES, start - from);
  const place = changed
    ? `, column ${column + 1}${codePoints(lines[start], column, wanted[wantedStart])}`
    : '';
  const diff = diffNode([
    ...block(' ', lines, start - before, before),
    ...block('-', wanted, wantedStart, removed),
    ...block('+', lines, start, added),
    ...block(' ', lines, start + added, Math.min(CONTEXT_LINES, to - start - added)),
  ]);
  return phrase`differed at line ${start + 1}${place} (- expected, + actual)${diff}`;
}

/** A line as it is, or the part of it around a column. Only what cannot be seen is escaped, a last space included. */
function lineText(line: string, column: number): string {
  const width = Math.floor(windowWidth() * 0.75);
  const from = line.length > width ? boundary(line, Math.max(column - Math.floor(width / 3), 0)) : 0;
  const to = boundary(line, from + width);
  const text = escape(line.slice(from, to));
  return `${from > 0 ? '…' : ''}${to < line.length ? `${text}…` : text.replace(/ $/, '\\u0020')}`;
}
