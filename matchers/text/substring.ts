import type { Report } from '../../src/description/findings/report';
import { phrase, type Phrase } from '../../src/description/phrase';
import {
  around,
  AT_A_GLANCE,
  codePoints,
  commonPrefix,
  NORMALISATION,
} from '../../src/description/printing/contrast';
import { showActual, showExpected } from '../../src/description/printing/print';
import { quote } from '../../src/description/text';
import { MATCH, MISMATCH } from '../../src/equality/verdict';
import { requireType } from '../../src/matcher/arguments/plain-arguments';
import { type Outcome, saying } from '../../src/matcher/judging/outcome';
import type { Matcher } from '../../src/matcher/matcher';
import { readSwitch } from '../arguments';
import { foldCase, foundAt, textMatcher } from './text-matcher';

interface Search {
  /** The index of a part in a text, or -1. */
  find(text: string, part: string): number;
  /** For a part that is not there, the index at which the longest start of it is. */
  near(text: string, part: string): number;
}

export function substring(
  caller: string,
  relation: string,
  part: string,
  options: object | undefined,
  search: Search,
): Matcher<string> {
  requireType(caller, 'the text to look for', part, 'string');
  const ignoreCase = readSwitch(caller, options, 'ignoreCase');
  return textMatcher(
    () => phrase`a string ${relation} ${showExpected(part)}${ignoreCase ? ', ignoring case' : ''}`,
    (actual, context) => {
      const [text, wanted] =
        ignoreCase || context?.ignoresCase ? [foldCase(actual), foldCase(part)] : [actual, part];
      const index = search.find(text, wanted);
      if (index >= 0) return saying(MATCH, () => foundAt(actual, index));
      return missingText({ actual, part, text, wanted, search });
    },
  );
}

/** A search for `part` in `actual` that failed. `text` and `wanted` are those two as they were searched, perhaps in one case. */
interface FailedSearch {
  readonly actual: string;
  readonly part: string;
  readonly text: string;
  readonly wanted: string;
  readonly search: Record<'find' | 'near', (text: string, part: string) => number>;
}

/** The mismatch of a string that lacks a part. It points at the place that comes nearest to the part. */
function missingText({ actual, part, text, wanted, search }: FailedSearch): Outcome {
  const explain = (report: Report): void => {
    const start = search.near(text, wanted);
    const shared = commonPrefix(text.slice(start), wanted);
    const index = start + shared;
    const distance = 1 - shared / (wanted.length + 1);
    const note = (): string => {
      if (search.find(text.normalize(), wanted.normalize()) >= 0) return NORMALISATION;
      const isNear = index < text.length && (shared > 0 || text.startsWith(wanted.slice(1), start + 1));
      return isNear ? codePoints(text, index, wanted, shared) : '';
    };
    if (shared > 2 && Math.max(actual.length, part.length) > AT_A_GLANCE) {
      // These words say what was wanted, so the whole expected text need not follow.
      const excerpt = (source: string, from: number): string => source.slice(from, from + AT_A_GLANCE / 2);
      const sharedStart = (): string =>
        quote(part.slice(0, shared), AT_A_GLANCE, Math.max(shared - AT_A_GLANCE, 0));
      return report.add(
        () =>
          phrase`was ${around(actual, start)}, which has ${sharedStart()} at index ${start}, but then ${showActual(excerpt(actual, index))} instead of ${showExpected(excerpt(part, shared))}${note()}`,
        distance,
      );
    }
    const found = (): Phrase =>
      phrase`was ${shared > 2 || index > 0 ? around(actual, index) : showActual(actual)}${note()}`;
    if (part.length > AT_A_GLANCE) {
      report.add(() => phrase`${found()}, which differs from the start`, distance);
    } else report.found(found, distance);
  };
  return { verdict: MISMATCH, explain };
}
