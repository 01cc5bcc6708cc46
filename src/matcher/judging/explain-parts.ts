import { nearest } from '../../description/findings/nearest';
import type { Report } from '../../description/findings/report';
import { continued, type LazyPhrase, phrase } from '../../description/phrase';
import { showActual } from '../../description/printing/print';
import { CANNOT_JUDGE, MISMATCH } from '../../equality/verdict';
import { type Evaluation, explain, explainPart } from './evaluate';

export function explainUnjudged(evaluations: Iterable<Evaluation>, report: Report): void {
  for (const result of evaluations) if (result.outcome.verdict === CANNOT_JUDGE) explainPart(result, report);
}

/** Says that nothing matched, with the candidate that came nearest and how it differs. */
export function explainNearest(failed: Iterable<Evaluation>, report: Report, lack: LazyPhrase): void {
  // Where it would not be shown, the search would only repeat the work at every level.
  if (!report.hasRoom) return report.add(lack);
  const unjudged: Evaluation[] = [];
  const judged = nearest(mismatches(failed, unjudged), explain);
  const best = judged ?? nearest(unjudged, explain);
  if (!best) return report.add(lack);
  const list = report.under(() => continued(lack(), '; ', 'the nearest:'));
  explainPart(best[0], list);
  if (judged) explainUnjudged(unjudged, list);
}

/** Gives the mismatches one by one, so that they need not all be in memory. The other evaluations are added to `others`. */
function* mismatches(failed: Iterable<Evaluation>, others: Evaluation[]): Generator<Evaluation> {
  for (const result of failed) {
    if (result.outcome.verdict === MISMATCH) yield result;
    else others.push(result);
  }
}

/** For `not`: reports how each part matched, if that says more than printing the value would. */
export function explainAllMatched(actual: unknown, parts: readonly Evaluation[], report: Report): void {
  const telling = parts.filter((part) => part.step !== undefined || part.outcome.explain);
  if (parts.length === 1) explainPart(parts[0], report);
  else if (telling.length === 0) report.found(() => phrase`was ${showActual(actual)}`);
  else {
    const list = report.under(() => 'matched in every part');
    for (const part of parts) explainPart(part, list);
  }
}
