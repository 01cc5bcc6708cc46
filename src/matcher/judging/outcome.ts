import { blame } from '../../description/findings/cause';
import { gapDistance } from '../../description/findings/nearest';
import type { Report } from '../../description/findings/report';
import { type LazyPhrase, phrase } from '../../description/phrase';
import { showActual } from '../../description/printing/print';
import { typeName } from '../../description/printing/type-name';
import { CANNOT_JUDGE, MATCH, MISMATCH, type Verdict } from '../../equality/verdict';
import { bytesIn } from '../../value/bytes-as-text';

/**
 * The result of running a matcher once. Together with `Report` it crosses between copies of this package:
 * a change to either that an older copy could not follow needs a new version in `protocol.ts`.
 */
export interface Outcome {
  readonly verdict: Verdict;
  /** Reports what the run saw. A match is reported too, under `not`. Without it, the message is "was" and the value. */
  readonly explain: ((report: Report) => void) | undefined;
}

export const MATCHED: Outcome = { verdict: MATCH, explain: undefined };
const MISMATCHED: Outcome = { verdict: MISMATCH, explain: undefined };

export function outcomeOf(matches: boolean): Outcome {
  return matches ? MATCHED : MISMATCHED;
}

/** An outcome that one phrase explains. `gap` is how far a number or a date missed, which helps to find the nearest item. */
export function saying(verdict: Verdict, text: LazyPhrase, gap = Infinity): Outcome {
  return { verdict, explain: (report) => report.found(text, gapDistance(gap)) };
}

const ADVICE_ON_BYTES =
  "bytes are no string. Decode them first, or give their stream an encoding: setEncoding('utf8'), or pipeThrough(new TextDecoderStream()).";

/** The outcome for a value of the wrong type. `guard` names the matcher that tests for the right type, for a hint. */
export function wrongType(actual: unknown, wanted: string, guard = 'isObject()'): Outcome {
  return {
    verdict: CANNOT_JUDGE,
    explain(report) {
      const type = actual === null || actual === undefined || actual !== actual ? '' : typeName(actual);
      // "An object, not an object with an id" would read as a contradiction.
      const isNews = type !== '' && !`${wanted} `.startsWith(`${type} `);
      report.found(() => phrase`was ${showActual(actual)} (${isNews ? `${type}, ` : ''}not ${wanted})`);
      report.countWrongType();
      if (guard === 'isString()' && bytesIn(actual)) report.hint(ADVICE_ON_BYTES);
      else if (report.place.inCollection) {
        report.hint(`for mixed data, guard the matcher: allOf(${guard}, …).`, 'mismatch too');
      }
    },
  };
}

export function threwWhenRead(error: unknown): Outcome {
  return blaming(
    error,
    saying(CANNOT_JUDGE, () => phrase`threw ${showActual(error)} when read`),
  );
}

/** Makes a failure show where an error was thrown. */
export function blaming(thrown: unknown, { verdict, explain }: Outcome): Outcome {
  return {
    verdict,
    explain(report) {
      blame(report, thrown);
      explain?.(report);
    },
  };
}

/** The outcome for a key or a property that only had to exist. */
export const PRESENT: Outcome = { verdict: MATCH, explain: (report) => report.add(() => 'was present') };
