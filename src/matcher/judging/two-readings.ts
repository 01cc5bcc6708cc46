import type { LazyPhrase } from '../../description/phrase';
import { CANNOT_JUDGE, MISMATCH } from '../../equality/verdict';
import { falseIfThrows } from '../../shared/call';
import type { Outcome } from './outcome';

/** Another way to read an argument, which its writer may well have meant. */
export interface OtherReading {
  matches(): boolean;
  /** What that reading found, as a phrase that follows "but:". */
  readonly found: LazyPhrase;
  /** How to write each of the two readings so that it is clear. */
  readonly hint: () => string;
}

/**
 * If an argument mismatches as it was written, but matches on its likely other reading, nobody can tell which
 * was meant. The outcome is then *cannot judge*, so that it does not pass under `not`.
 */
export function twoReadings(outcome: Outcome, otherReading: () => OtherReading | undefined): Outcome {
  const other = outcome.verdict === MISMATCH ? otherReading() : undefined;
  if (!other || !falseIfThrows(() => other.matches())) return outcome;
  return {
    verdict: CANNOT_JUDGE,
    explain(report) {
      if (outcome.explain && !report.place.negated) outcome.explain(report);
      else report.add(other.found);
      report.hint(other.hint(), 'mismatch too');
    },
  };
}
