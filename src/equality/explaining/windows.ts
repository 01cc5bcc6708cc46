// A long line is shown through windows, one at each of the first places where it differs.
import { commonPrefix } from '../../description/printing/contrast';
import { boundary, escape, escapesMayMislead, plural, visibleLine } from '../../description/text';
import { align } from './align';
import { markChanges, type Pieces, startOfPieces, wordsOf } from './mark-changes';

const MAX_PLACES = 3;
/** How many characters from the first change on are searched for further changes. */
const MAX_SEARCHED = 100_000;
/** How much of a long text is marked beyond its window, so that the end of the window is not taken for a change. */
const LOOK_AHEAD = 3;

/** Where two lines start to differ: at `index` of the actual line, and `shift` characters further on in the expected line. */
export interface Place {
  readonly index: number;
  readonly shift: number;
}

export interface ChangedPlaces {
  readonly shown: readonly Place[];
  readonly count: number;
  /** A note on the changes that no window shows, or nothing. */
  readonly rest: string;
}

/** The places at which two lines differ. Changes that one window of `width` characters shows are one place. */
export function changedPlaces(actual: string, expected: string, width: number): ChangedPlaces {
  const start = commonPrefix(actual, expected);
  const places: Place[] = [{ index: start, shift: 0 }];
  const endOfWindow = (): number => {
    const from = startOfWindow([actual, expected], places[places.length - 1].index, width);
    const end = from + charactersIn(actual.slice(from, from + width), width);
    return end < actual.length ? end : Infinity;
  };
  let [endOfChanges, endShown] = [start, endOfWindow()];
  for (const [place, end] of changesFrom(start, actual, expected)) {
    if (place.index >= endShown && place.index > start) {
      places.push(place);
      endShown = endOfWindow();
    }
    endOfChanges = end;
  }
  const hidden = places.length - MAX_PLACES;
  const rest =
    hidden > 0
      ? `… and in ${plural(hidden, 'more place')}`
      : endOfChanges > endShown
        ? `… and further on, up to index ${endOfChanges - 1}`
        : '';
  return { shown: places.slice(0, MAX_PLACES), count: places.length, rest };
}

/** How many characters of a text fit in `width` columns, once they are escaped. */
function charactersIn(text: string, width: number): number {
  let count = text.length;
  while (count > 1 && escape(text.slice(0, count)).length > width) count--;
  return count;
}

/** The place of each change, and its end in the actual line. If there are very many, they count as one. */
function changesFrom(start: number, actual: string, expected: string): [Place, number][] {
  let shared = 0;
  const most = Math.min(actual.length, expected.length) - start;
  while (shared < most && actual[actual.length - 1 - shared] === expected[expected.length - 1 - shared]) {
    shared++;
  }
  const middles = [actual, expected].map((line) => line.slice(start, line.length - shared));
  if (middles.some((middle) => middle.length > MAX_SEARCHED)) {
    return [[{ index: start, shift: 0 }, actual.length - shared]];
  }
  const [words, wanted] = middles.map(wordsOf);
  const [offsets, wantedOffsets] = [words, wanted].map((list) => {
    let offset = start;
    return [start, ...list.map((word) => (offset += word.length))];
  });
  return align(words.length, wanted.length, (one, other) => words[one] === wanted[other]).map(
    ([at, count, wantedAt]) => {
      const index = offsets[at] + commonPrefix(words[at] ?? '', wanted[wantedAt] ?? '');
      return [{ index, shift: wantedOffsets[wantedAt] - offsets[at] }, offsets[at + count]];
    },
  );
}

/** Up to `width` characters of two lines, from shortly before a place. */
export function markedWindows(
  actual: string,
  expected: string,
  { index, shift }: Place,
  width: number,
  doublesBackslashes?: boolean,
): [Pieces, Pieces] {
  const from = startOfWindow([actual, expected], index, width);
  const wantedFrom = boundary(expected, Math.max(from + shift, 0));
  const reach = width * LOOK_AHEAD;
  const doubles =
    doublesBackslashes ??
    escapesMayMislead([actual.slice(from, from + reach), expected.slice(wantedFrom, wantedFrom + reach)]);
  const [one, other] = markChanges(
    windowOn(actual, from, reach, doubles),
    windowOn(expected, wantedFrom, reach, doubles),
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
export function windowOn(line: string, from: number, width: number, doublesBackslashes: boolean): string {
  const to = boundary(line, from + width);
  const shown = doublesBackslashes ? line.slice(from, to).replaceAll('\\', '\\\\') : line.slice(from, to);
  return `${from > 0 ? '…' : ''}${to < line.length ? `${escape(shown)}…` : visibleLine(shown)}`;
}
