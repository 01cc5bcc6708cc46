import {
  around,
  AT_A_GLANCE,
  codePoints,
  commonPrefix,
  isLong,
  NORMALISATION,
  textDistance,
} from '../../description/contrast';
import { derivedStep } from '../../description/path';
import { print } from '../../description/print';
import type { Report } from '../../description/report';
import { quote } from '../../description/text';
import { explainText } from '../../equality/explaining/explain-text';
import { MISMATCH } from '../../equality/verdict';
import type { Outcome } from '../judging/outcome';

/** The mismatch of a string that still differs from the expected string after both were normalised in the way `how` names. */
export function unequalText(actual: string, text: string, wanted: string, how: string): Outcome {
  return {
    verdict: MISMATCH,
    explain(report) {
      if (isLong(text) || isLong(wanted)) return explainText(text, wanted, report.at(derivedStep(how)));
      report.found(
        () => `was ${print(actual)}${codePoints(text, commonPrefix(text, wanted), wanted)}`,
        textDistance(text, wanted),
      );
    },
  };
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
export function missingText({ actual, part, text, wanted, search }: FailedSearch): Outcome {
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
      const excerpt = (source: string, from: number): string =>
        print(source.slice(from, from + AT_A_GLANCE / 2));
      const sharedStart = (): string =>
        quote(part.slice(0, shared), AT_A_GLANCE, Math.max(shared - AT_A_GLANCE, 0));
      return report.add(
        () =>
          `was ${around(actual, start)}, which has ${sharedStart()} at index ${start}, but then ${excerpt(actual, index)} instead of ${excerpt(part, shared)}${note()}`,
        distance,
      );
    }
    const found = (): string =>
      `was ${shared > 2 || index > 0 ? around(actual, index) : print(actual)}${note()}`;
    if (part.length > AT_A_GLANCE) report.add(() => `${found()}, which differs from the start`, distance);
    else report.found(found, distance);
  };
  return { verdict: MISMATCH, explain };
}
