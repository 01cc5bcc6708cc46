import { blame } from '../../description/cause';
import { print } from '../../description/print';
import type { Report } from '../../description/report';
import { typeName } from '../../description/type-name';
import { CANNOT_JUDGE, MATCH, MISMATCH, type Verdict } from '../../equality/verdict';

/**
 * The result of running a matcher once. Together with `Report` it crosses between copies of this package:
 * a change to either that an older copy could not follow needs a new version in `protocol.ts`.
 */
export interface Outcome {
  readonly verdict: Verdict;
  /** Tells what that run saw, a match too, for `not`. Without it, the value speaks for itself. */
  readonly explain: ((report: Report) => void) | undefined;
}

export const MATCHED: Outcome = { verdict: MATCH, explain: undefined };
export const MISMATCHED: Outcome = { verdict: MISMATCH, explain: undefined };

export function outcomeOf(matches: boolean): Outcome {
  return matches ? MATCHED : MISMATCHED;
}

/** An outcome that is explained by one phrase. `distance` is as in `Report.add`. */
export function saying(verdict: Verdict, text: () => string, distance?: () => number): Outcome {
  return { verdict, explain: (report) => report.found(text, distance?.()) };
}

/** `guard` names the matcher that would have kept this value away. */
export function wrongType(actual: unknown, wanted: string, guard = 'isObject()'): Outcome {
  return {
    verdict: CANNOT_JUDGE,
    explain(report) {
      const type = actual === null || actual === undefined || actual !== actual ? '' : typeName(actual);
      report.found(() => `was ${print(actual)} (${type && type !== wanted ? `${type}, ` : ''}not ${wanted})`);
      if (report.place.inCollection) report.hint(`for mixed data, guard the matcher: allOf(${guard}, …).`);
    },
  };
}

export function threwWhenRead(error: unknown): Outcome {
  return blaming(
    error,
    saying(CANNOT_JUDGE, () => `threw ${print(error)} when read`),
  );
}

/** An outcome that is about something thrown, whose place a failure should show. */
export function blaming(thrown: unknown, { verdict, explain }: Outcome): Outcome {
  return {
    verdict,
    explain(report) {
      blame(report, thrown);
      explain?.(report);
    },
  };
}

/** A key or property that only had to exist. */
export const PRESENT: Outcome = { verdict: MATCH, explain: (report) => report.add(() => 'was present') };
