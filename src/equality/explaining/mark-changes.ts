import { columnsOf, hasMark } from '../../description/columns';
import { group, type Phrase } from '../../description/phrase';
import { commonPrefix } from '../../description/printing/contrast';
import { boundary } from '../../description/text';
import { align } from './align';

// Finds the characters in which two lines differ. A message marks them with colour, and with carets on the line below.

/** A line in pieces. Every second piece is changed, and the first is not. */
export type Pieces = readonly string[];

/** Two lines that need more edits than this, counted in words, get one mark from their first change to their last. */
const MAX_EDITS = 20;
/** If less than this share of the longer line is unchanged, marks would not help. */
const LEAST_SHARED = 0.4;

/** The pieces of the actual line and of the expected line. Two lines that are not alike are one piece each. */
export function markChanges(actual: string, expected: string): [actual: Pieces, expected: Pieces] {
  const [words, wanted] = [actual, expected].map(wordsOf);
  const pieces: [string[], string[]] = [[], []];
  let [next, changedLength, carried] = [0, 0, ''];
  for (const [start, added, wantedStart, removed] of align(
    words.length,
    wanted.length,
    (one, other) => words[one] === wanted[other],
    MAX_EDITS,
  )) {
    const found = words.slice(start, start + added).join('');
    const lost = wanted.slice(wantedStart, wantedStart + removed).join('');
    const [before, after] = sharedEnds(found, lost);
    const same = carried + words.slice(next, start).join('') + found.slice(0, before);
    pieces[0].push(same, found.slice(before, found.length - after));
    pieces[1].push(same, lost.slice(before, lost.length - after));
    changedLength += Math.max(found.length, lost.length) - before - after;
    [next, carried] = [start + added, found.slice(found.length - after)];
  }
  if (changedLength > Math.max(actual.length, expected.length) * (1 - LEAST_SHARED)) {
    return [[actual], [expected]];
  }
  const rest = carried + words.slice(next).join('');
  return [
    [...pieces[0], rest],
    [...pieces[1], rest],
  ];
}

/** A line in words, escapes and other characters. An accent stays with its letter. */
export function wordsOf(line: string): string[] {
  const words: string[] = [];
  for (const word of line.match(/\\u\w{4}|\\.|\w+|[^]/gu) ?? []) {
    if (words.length === 0 || !hasMark(word)) words.push(word);
    else {
      const last = words.pop() as string;
      words.push(...(/^\w{2,}$/.test(last) ? [last.slice(0, -1), last.slice(-1) + word] : [last + word]));
    }
  }
  return words;
}

/** How many characters two words share at their start and at their end. An escape, a pair of surrogates and a letter with its accent stay whole. */
function sharedEnds(one: string, other: string): [start: number, end: number] {
  if (/[\\\ud800-\udfff]/.test(one + other) || hasMark(one + other)) return [0, 0];
  const start = commonPrefix(one, other);
  let end = 0;
  while (start + end < Math.min(one.length, other.length) && one.at(-1 - end) === other.at(-1 - end)) end++;
  return [start, end];
}

/** The first `width` characters, with an ellipsis if there are more. */
export function startOfPieces(pieces: Pieces, width: number): Pieces {
  const kept: string[] = [];
  let left = width;
  for (const piece of pieces) {
    if (piece.length > left) {
      return [...kept, piece.slice(0, boundary(piece, left)), ...(kept.length % 2 === 0 ? [''] : []), '…'];
    }
    kept.push(piece);
    left -= piece.length;
  }
  return kept;
}

export function markedPhrase(pieces: Pieces): Phrase {
  return group(
    pieces.map((piece, index) => (index % 2 === 1 && piece !== '' ? group([piece], 'changed') : piece)),
  );
}

/** Carets under the changed characters. Where the line only lacks some, one caret points at the place. */
export function caretsUnder(pieces: Pieces): string {
  let [carets, column] = ['', 0];
  pieces.forEach((piece, index) => {
    const width = columnsOf(piece);
    const isCutOff = piece === '' && pieces[index + 1] === '…';
    if (index % 2 === 1 && !isCutOff) carets = carets.padEnd(column).padEnd(column + Math.max(width, 1), '^');
    column += width;
  });
  return carets;
}
