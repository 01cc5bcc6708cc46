import { brief } from '../../description/print';
import type { Text } from '../../description/report';
import { CANNOT_JUDGE, MISMATCH } from '../../equality/verdict';
import { brandOf } from '../../value/type-of';
import type { Outcome } from './outcome';

/** Another way to read an argument, which its writer may well have meant. */
export interface OtherReading {
  matches(): boolean;
  /** What is there on that reading, as a phrase that follows "but:". */
  readonly found: Text;
  /** The ways to say each of the two. */
  readonly hint: Text;
}

/**
 * Where an argument mismatches as it was written, but matches on its likely other reading, nobody can tell which
 * was meant. The outcome is then *cannot judge*, so that it does not pass under `not`.
 */
export function twoReadings(outcome: Outcome, otherReading: () => OtherReading | undefined): Outcome {
  const other = outcome.verdict === MISMATCH ? otherReading() : undefined;
  if (!other || !holdsOnTrial(() => other.matches())) return outcome;
  return {
    verdict: CANNOT_JUDGE,
    explain(report) {
      if (outcome.explain && !report.place.negated) outcome.explain(report);
      else report.add(other.found);
      report.hint(other.hint());
    },
  };
}

/** Tries out a reading that the user did not write. If it throws, it was not the one meant, and that is no failure. */
export function holdsOnTrial(test: () => boolean): boolean {
  try {
    return test();
  } catch {
    return false;
  }
}

export function isList(value: unknown): value is Iterable<unknown> {
  const brand = brandOf(value);
  return brand === 'Array' || brand === 'Set';
}

/** The reading of a lone list as the arguments in it. There is none where `values` shows that lists are at home. */
export function listReading(
  caller: string,
  expected: readonly unknown[],
  values: () => readonly unknown[],
  matchesSpread: (items: unknown[]) => boolean,
): OtherReading | undefined {
  const [list] = expected;
  if (expected.length !== 1 || !isList(list)) return undefined;
  return {
    matches: () => !values().some(isList) && matchesSpread([...list]),
    found: () => `would match the items of ${brief(list)}, but not the list as one`,
    hint: () => `a list was passed as one item: write ${caller}(...list), or equalTo(list) to mean the list.`,
  };
}
