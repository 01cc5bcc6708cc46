import type { Report } from '../../description/findings/report';
import {
  choice,
  type DiffLine,
  diffNode,
  group,
  joined,
  lengthOf,
  phrase,
  type Phrase,
} from '../../description/phrase';
import { codePoints, commonPrefix } from '../../description/printing/contrast';
import { valueWidth, windowWidth } from '../../description/settings';
import { escapesMayMislead, plural } from '../../description/text';
import { align, type Hunk, indexes } from './align';
import { markedPhrase } from './mark-changes';
import { changedPlaces, markedWindows, type Place, windowOn } from './windows';

const CONTEXT_LINES = 2;
const INDENT_OF_A_LINE = 15;
/** This many changed lines of each side are shown of any change that is shown. More are shown if there is room. */
const LEAST_CHANGED_LINES = 5;
/** How many numbers of lines the heading gives. */
const MAX_LISTED = 5;

/** A text as lines. A line's end is kept apart, so that a difference in it does not make the line differ. */
interface Lines {
  readonly lines: readonly string[];
  /** For each line but the last, whether it ends in CRLF. */
  readonly hasCrlf: readonly boolean[];
}

/** Shows the differences of two texts as one diff of lines. `opening` is for a search in a text: it is the words before "differed". */
export function explainLines(
  actual: string,
  expected: string,
  report: Report,
  distance: number,
  opening = '',
): void {
  const [found, wanted] = [linesOf(actual), linesOf(expected)];
  const hunks = align(
    found.lines.length,
    wanted.lines.length,
    (one, other) => found.lines[one] === wanted.lines[other],
  ).filter(([, added, , removed]) => added + removed > 0);
  const lineEnds = differenceInLineEnds(found, wanted, hunks);
  const share = lineEnds && hunks.length > 0 ? distance / 2 : distance;
  if (lineEnds) report.add(() => lineEnds, share);
  if (hunks.length === 0) return;
  report.add(() => {
    const diff = diffNode(diffOf(found.lines, wanted.lines, hunks));
    return phrase`${opening}differed at ${opening ? listOfLines(hunks.map(([start]) => start)) : whereOf(found.lines, wanted.lines, hunks)} (- expected, + actual)${diff}`;
  }, share);
}

function linesOf(text: string): Lines {
  const whole = text.split('\n');
  const hasCrlf = whole.slice(0, -1).map((line) => line.endsWith('\r'));
  return { lines: whole.map((line, index) => (hasCrlf[index] ? line.slice(0, -1) : line)), hasCrlf };
}

/** Says once that the lines which the two texts share end differently, if they do. */
function differenceInLineEnds(found: Lines, wanted: Lines, hunks: readonly Hunk[]): Phrase | undefined {
  const differing: number[] = [];
  let [one, other] = [0, 0];
  for (const [start, added, wantedStart, removed] of [...hunks, [found.lines.length, 0, 0, 0]]) {
    for (const end = start + Math.min(added, removed); one < end; one++, other++) {
      const haveEnds = one < found.hasCrlf.length && other < wanted.hasCrlf.length;
      if (haveEnds && found.hasCrlf[one] !== wanted.hasCrlf[other]) differing.push(one);
    }
    [one, other] = [start + added, wantedStart + removed];
  }
  if (differing.length === 0) return undefined;
  const inWords = (isCrlf: boolean): Phrase => {
    const [end, wantedEnd] = isCrlf ? ['CRLF', 'LF'] : ['LF', 'CRLF'];
    const lines = differing.filter((index) => found.hasCrlf[index] === isCrlf);
    const where = found.hasCrlf.includes(!isCrlf) ? ` at ${listOfLines(lines)}` : '';
    return phrase`had ${group([end], 'actual')} line ends${where}, expected ${group([wantedEnd], 'expected')}`;
  };
  return joined([...new Set(differing.map((index) => found.hasCrlf[index]))].map(inWords), '; ');
}

/** "line 3, column 10", or "lines 5 and 8". */
function whereOf(lines: readonly string[], wanted: readonly string[], hunks: readonly Hunk[]): string {
  const where = listOfLines(hunks.map(([start]) => start));
  const [start, added, wantedStart, removed] = hunks[0];
  if (added === 0 || removed === 0) return where;
  const column = commonPrefix(lines[start], wanted[wantedStart]);
  return `${where}${hunks.length === 1 ? `, column ${column + 1}` : ''}${codePoints(lines[start], column, wanted[wantedStart])}`;
}

function listOfLines(indexes: readonly number[]): string {
  const words = indexes.slice(0, MAX_LISTED).map((index) => String(index + 1));
  if (indexes.length > MAX_LISTED) words.push(`${indexes.length - MAX_LISTED} more`);
  return words.length === 1
    ? `line ${words[0]}`
    : `lines ${words.slice(0, -1).join(', ')} and ${words.at(-1)}`;
}

function diffOf(lines: readonly string[], wanted: readonly string[], hunks: readonly Hunk[]): DiffLine[] {
  const diff: DiffLine[] = [];
  const room = valueWidth() * 0.7;
  const doubles = escapesMayMislead(
    hunks.flatMap(([start, added, wantedStart, removed]) =>
      lines.slice(start, start + added).concat(wanted.slice(wantedStart, wantedStart + removed)),
    ),
  );
  let left = room;
  const add = (sign: DiffLine['sign'], content: Phrase): void => {
    diff.push({ sign, content });
    left -= lengthOf(content) + INDENT_OF_A_LINE;
  };
  const addEqual = (from: number, to: number): void => {
    for (const index of indexes(from, to)) add(' ', windowOn(lines[index], 0, lineWidth(), doubles));
  };

  let next = 0;
  for (const [number, hunk] of hunks.entries()) {
    const [start, added] = hunk;
    if (left <= 0) {
      return [...diff, { sign: ' ', content: `… and ${plural(hunks.length - number, 'more change')}` }];
    }
    // Two changes that are close share their context. A note on one hidden line would be no shorter than that line.
    const hidden = start - CONTEXT_LINES - next;
    if (number > 0 && hidden > 1) add(' ', `… ${hidden} equal lines`);
    addEqual(number > 0 && hidden <= 1 ? next : Math.max(start - CONTEXT_LINES, 0), start);
    for (const { sign, content } of changedLines(lines, wanted, hunk, room / 2 / hunks.length, doubles)) {
      add(sign, content);
    }
    next = Math.min(start + added + CONTEXT_LINES, hunks.at(number + 1)?.[0] ?? lines.length);
    addEqual(start + added, next);
  }
  return diff;
}

/** The lines that only the expected text has, and then those that only the actual text has. Each side gets `room` characters. */
function changedLines(
  lines: readonly string[],
  wanted: readonly string[],
  [start, added, wantedStart, removed]: Hunk,
  room: number,
  doublesBackslashes: boolean,
): DiffLine[] {
  const contentAt = (side: 0 | 1, offset: number): Phrase => {
    const pair = [lines[start + offset], wanted[wantedStart + offset]] as const;
    if (offset >= Math.min(added, removed)) return windowOn(pair[side], 0, lineWidth(), doublesBackslashes);
    return changedLine(pair, side, doublesBackslashes);
  };
  const linesOfSide = (sign: '-' | '+', side: 0 | 1, count: number): DiffLine[] => {
    const shown: DiffLine[] = [];
    for (let left = room; shown.length < count && (left > 0 || shown.length < LEAST_CHANGED_LINES);) {
      const content = contentAt(side, shown.length);
      shown.push({ sign, content });
      left -= lengthOf(content) + INDENT_OF_A_LINE;
    }
    return shown.length < count
      ? [...shown, { sign, content: `… ${plural(count - shown.length, 'more line')}` }]
      : shown;
  };
  return [...linesOfSide('-', 1, removed), ...linesOfSide('+', 0, added)];
}

/** One side of two lines that differ. If one window would hide a change, a message has several narrow windows in a row. */
function changedLine(pair: readonly [string, string], side: 0 | 1, doublesBackslashes: boolean): Phrase {
  const windowAt = (place: Place, width: number): Phrase =>
    markedPhrase(markedWindows(...pair, place, width, doublesBackslashes)[side]);
  const plain = windowAt({ index: commonPrefix(...pair), shift: 0 }, lineWidth());
  if (pair.every((line) => line.length <= lineWidth())) return plain;
  const wide = changedPlaces(...pair, lineWidth());
  if (wide.count === 1) return wide.rest && side === 0 ? choice(plain, phrase`${plain} ${wide.rest}`) : plain;
  const width = Math.floor(lineWidth() / 3);
  const { shown, rest } = changedPlaces(...pair, width);
  const windows = shown.map((place) => windowAt(place, width));
  return choice(plain, joined(rest && side === 0 ? [...windows, rest] : windows, ' '));
}

function lineWidth(): number {
  return Math.floor(windowWidth() * 0.75);
}
