import { nearest } from '../../description/nearest';
import { print } from '../../description/print';
import type { Report, Text } from '../../description/report';
import { CANNOT_JUDGE, MATCH, MISMATCH, opposite, type Verdict } from '../../equality/verdict';
import { type Evaluation, explain, explainPart } from './evaluate';
import type { Outcome } from './outcome';

/** Runs the check at an index, or gives nothing past the last. It is asked once for each, in order. */
export type Evaluations = (index: number) => Evaluation | undefined;

/**
 * Kleene's "and": a mismatch outranks *cannot judge*. It stops at the first mismatch; an explanation runs the
 * rest, up to `end`, so as to list them all.
 */
export function every(
  checks: Evaluations,
  explainMatch: (report: Report) => void,
  end = (): number => Infinity,
): Outcome {
  const failed: Evaluation[] = [];
  let next = 0;
  let verdict: Verdict = MATCH;
  const advance = (): boolean => {
    const result = checks(next);
    if (!result) return false;
    next++;
    if (result.outcome.verdict !== MATCH) failed.push(result);
    if (result.outcome.verdict < verdict) verdict = result.outcome.verdict;
    return true;
  };
  while ((verdict as Verdict) !== MISMATCH && advance());
  if (verdict === MATCH) return { verdict, explain: explainMatch };
  return {
    verdict,
    explain(report) {
      for (let index = 0; !report.exhausted; index++) {
        while (index === failed.length && next < end() && advance());
        if (index === failed.length) return;
        explainPart(failed[index], report);
      }
    },
  };
}

/**
 * Kleene's "or": a match outranks *cannot judge*. It stops at the first match. `explainFailure` gets every
 * check, or under `not` those that could not be judged, since the rest were as wanted.
 */
export function some(
  checks: Evaluations,
  explainFailure: (failed: Evaluation[], report: Report) => void,
): Outcome {
  const failed: Evaluation[] = [];
  let verdict: Verdict = MISMATCH;
  for (let result; (result = checks(failed.length)); failed.push(result)) {
    const found = result;
    if (found.outcome.verdict === MATCH) {
      // The outcome would keep them all alive.
      failed.length = 0;
      return { verdict: MATCH, explain: (report) => explainPart(found, report) };
    }
    if (found.outcome.verdict === CANNOT_JUDGE) verdict = CANNOT_JUDGE;
  }
  return {
    verdict,
    explain: (report) =>
      report.place.negated ? explainUnjudged(failed, report) : explainFailure(failed, report),
  };
}

/** Kleene's "not": it keeps *cannot judge*. */
export function negate(result: Evaluation): Outcome {
  return {
    verdict: opposite(result.outcome.verdict),
    explain: (report) => explain(result, report.with({ negated: !report.place.negated })),
  };
}

export function explainUnjudged(checks: readonly Evaluation[], report: Report): void {
  for (const result of checks) if (result.outcome.verdict === CANNOT_JUDGE) explainPart(result, report);
}

/** Says that nothing matched, with the candidate that came nearest and how it differs. */
export function explainNearest(failed: readonly Evaluation[], report: Report, lack: Text): void {
  const judged = failed.filter((result) => result.outcome.verdict === MISMATCH);
  const candidates = judged.length > 0 ? judged : failed;
  // Where it would not be shown, the search would only repeat the work at every level.
  const best = report.hasRoom && nearest(candidates, explain)?.[0];
  if (!best) return report.add(lack);
  const list = report.under(() => `${lack()}; the nearest:`);
  explainPart(best, list);
  if (judged.length > 0) explainUnjudged(failed, list);
}

/** For `not`: says that all the parts matched, and how, where they have more to say than the value does. */
export function explainAllMatched(actual: unknown, parts: readonly Evaluation[], report: Report): void {
  const telling = parts.filter((part) => part.step !== undefined || part.outcome.explain);
  if (parts.length === 1) explainPart(parts[0], report);
  else if (telling.length === 0) report.found(() => `was ${print(actual)}`);
  else {
    const list = report.under(() => 'matched in every part');
    for (const part of parts) explainPart(part, list);
  }
}
