import type { Report } from '../../src/description/findings/report';
import { phrase, type Phrase } from '../../src/description/phrase';
import {
  around,
  SHORT_TEXT_LENGTH,
  codePoints,
  commonPrefix,
  NORMALISATION,
} from '../../src/description/printing/contrast';
import { showActual, showExpected } from '../../src/description/printing/print';
import { hasSeveralLines } from '../../src/description/printing/print-string';
import { quote } from '../../src/description/text';
import { indexes } from '../../src/equality/explaining/align';
import { explainLines } from '../../src/equality/explaining/explain-lines';
import { MISMATCH } from '../../src/equality/verdict';
import type { Outcome } from '../../src/matcher/judging/outcome';

export interface Search {
  /** The index of a part in a text, or -1. */
  find(text: string, part: string): number;
  /** For a part that is not there, the index at which the longest start of it is. */
  near(text: string, part: string): number;
}

/** A search for `part` in `actual` that failed. `text` and `wanted` are those two as they were searched, perhaps in one case. */
interface FailedSearch {
  readonly actual: string;
  readonly part: string;
  readonly text: string;
  readonly wanted: string;
  readonly search: Search;
}

/** The mismatch of a string that lacks a part. It points at the place that comes nearest to the part. */
export function missingText({ actual, part, text, wanted, search }: FailedSearch): Outcome {
  const explain = (report: Report): void => {
    const start = search.near(text, wanted);
    const shared = commonPrefix(text.slice(start), wanted);
    const index = start + shared;
    const distance = 1 - shared / (wanted.length + 1);
    const expected =
      report.hasRoom && text === actual && wanted === part
        ? withPartPutIn(actual, part, start, shared)
        : undefined;
    if (expected !== undefined) {
      return explainLines(actual, expected, report, distance, 'had no such text; the nearest part ');
    }
    const note = (): string => {
      if (search.find(text.normalize(), wanted.normalize()) >= 0) return NORMALISATION;
      const isNear = index < text.length && (shared > 0 || text.startsWith(wanted.slice(1), start + 1));
      return isNear ? codePoints(text, index, wanted, shared) : '';
    };
    if (shared > 2 && Math.max(actual.length, part.length) > SHORT_TEXT_LENGTH) {
      // These words say what was wanted, so the whole expected text need not follow.
      const excerpt = (source: string, from: number): string =>
        source.slice(from, from + SHORT_TEXT_LENGTH / 2);
      const sharedStart = (): string =>
        quote(part.slice(0, shared), SHORT_TEXT_LENGTH, Math.max(shared - SHORT_TEXT_LENGTH, 0));
      return report.add(
        () =>
          phrase`was ${around(actual, start)}, which has ${sharedStart()} at index ${start}, but then ${showActual(excerpt(actual, index))} instead of ${showExpected(excerpt(part, shared))}${note()}`,
        distance,
      );
    }
    const found = (): Phrase =>
      phrase`was ${shared > 2 || index > 0 ? around(actual, index) : showActual(actual)}${note()}`;
    if (part.length > SHORT_TEXT_LENGTH) {
      report.add(() => phrase`${found()}, which differs from the start`, distance);
    } else report.found(found, distance);
  };
  return { verdict: MISMATCH, explain };
}

/**
 * For a text of several lines: that text as it would be with `part` in place of the lines that come nearest to it. A diff
 * of the two then shows how those lines differ. If no line comes near, there is no such text. `shared` characters of the
 * part are found at `start`.
 */
function withPartPutIn(actual: string, part: string, start: number, shared: number): string | undefined {
  if (!hasSeveralLines(actual)) return undefined;
  const [lines, wanted] = [actual.split('\n'), part.split('\n')];
  const isStartNear = shared > 3 && (wanted.length > 1 || shared >= part.length / 3);
  const lineOfStart = isStartNear ? actual.slice(0, start).split('\n').length - 1 : undefined;
  const first =
    (shared > wanted[0].length ? lineOfStart : undefined) ?? lineBySharedLines(lines, wanted) ?? lineOfStart;
  if (first === undefined) return undefined;

  // The part may start and end in the middle of a line, and the actual text may have more or fewer lines in between.
  const ending = wanted[wanted.length - 1];
  const usualLast = Math.min(first + wanted.length, lines.length) - 1;
  const candidates =
    wanted.length > 1 && ending !== ''
      ? indexes(first + 1, Math.min(first + 2 * wanted.length + 2, lines.length))
      : [];
  const ends = candidates.filter((index) => lines[index].startsWith(ending));
  const last =
    ends.find((index) => index >= usualLast && lines[index - 1] === wanted.at(-2)) ??
    ends.sort((one, other) => Math.abs(one - usualLast) - Math.abs(other - usualLast)).at(0) ??
    usualLast;
  if (wanted.length > 1 && lines[first].endsWith(wanted[0])) wanted[0] = lines[first];
  if (wanted.length > 1 && lines[last].startsWith(ending)) wanted[wanted.length - 1] = lines[last];
  const expected = [...lines.slice(0, first), ...wanted, ...lines.slice(last + 1)].join('\n');
  return expected === actual ? undefined : expected;
}

/** The line at which the part would start if as many of its lines as possible stood where the text has them. */
function lineBySharedLines(lines: readonly string[], wanted: readonly string[]): number | undefined {
  const offsets = new Map(wanted.map((line, index) => [line.trim(), index]));
  const votes = new Map<number, number>();
  let best: number | undefined;
  lines.forEach((line, index) => {
    const offset = line.trim() === '' ? undefined : offsets.get(line.trim());
    if (offset === undefined) return;
    const first = Math.max(index - offset, 0);
    votes.set(first, (votes.get(first) ?? 0) + 1);
    if (best === undefined || (votes.get(first) as number) > (votes.get(best) as number)) best = first;
  });
  return best;
}
