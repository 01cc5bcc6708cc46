import type { Report } from '../../description/findings/report';
import { CANNOT_JUDGE, MATCH, MISMATCH, type Verdict } from '../../equality/verdict';
import { type Evaluation, explainPart } from './evaluate';
import { explainAllMatched, explainUnjudged } from './explain-parts';
import type { Outcome } from './outcome';

/** Runs the evaluation at an index. Past the last index it gives nothing. */
export type Evaluations = (index: number) => Evaluation | undefined;

/**
 * How many results of one walk are kept, so that their evaluations run only once. An explanation runs any other evaluation again.
 * Keeping every result would make a long walk slow, and most walks are never explained.
 */
const MAX_KEPT_EVALUATIONS = 1000;

/**
 * Kleene's "and": a mismatch outranks *cannot judge*. It stops at the first mismatch; an explanation runs the
 * rest, up to `end`, so as to list them all.
 */
export function every(
  evaluations: Evaluations,
  explainMatch: (report: Report) => void,
  end = (): number => Infinity,
): Outcome {
  const failed: Evaluation[] = [];
  let next = 0;
  let verdict: Verdict = MATCH;
  for (let result; verdict !== MISMATCH && (result = evaluations(next)); next++) {
    if (result.outcome.verdict === MATCH) continue;
    failed.push(result);
    verdict = result.outcome.verdict;
  }
  if (verdict === MATCH) return { verdict, explain: explainMatch };
  return {
    verdict,
    explain(report) {
      for (const result of failed) if (!report.exhausted) explainPart(result, report);
      for (
        let index = next, result;
        !report.exhausted && index < end() && (result = evaluations(index));
        index++
      ) {
        const isKept = failed.length < MAX_KEPT_EVALUATIONS;
        if (isKept) next++;
        if (result.outcome.verdict === MATCH) continue;
        if (isKept) failed.push(result);
        explainPart(result, report);
      }
    },
  };
}

/** As `every`, for a known number of parts of `actual`. For `not`, a match shows how each part matched. */
export function everyPart(
  actual: unknown,
  count: number,
  evaluateAt: (index: number) => Evaluation,
): Outcome {
  const kept: Evaluation[] = [];
  const part = (index: number): Evaluation =>
    index < MAX_KEPT_EVALUATIONS ? (kept[index] ??= evaluateAt(index)) : evaluateAt(index);
  return every(
    (index) => (index < count ? part(index) : undefined),
    (report) =>
      explainAllMatched(
        actual,
        Array.from({ length: count }, (_, index) => part(index)),
        report,
      ),
  );
}

/**
 * Kleene's "or": a match outranks *cannot judge*. It stops at the first match. `explainFailure` gets every evaluation.
 * Under `not` a mismatch is what was wanted, so only the evaluations that could not be judged are reported.
 */
export function some(
  evaluations: Evaluations,
  explainFailure: (failed: Iterable<Evaluation>, report: Report) => void,
): Outcome {
  const kept: Evaluation[] = [];
  let count = 0;
  let verdict: Verdict = MISMATCH;
  for (let result; (result = evaluations(count)); count++) {
    const found = result;
    if (found.outcome.verdict === MATCH) {
      // The outcome's closure would otherwise keep these in memory.
      kept.length = 0;
      return { verdict: MATCH, explain: (report) => explainPart(found, report) };
    }
    if (found.outcome.verdict === CANNOT_JUDGE) verdict = CANNOT_JUDGE;
    if (count < MAX_KEPT_EVALUATIONS) kept.push(found);
  }
  return {
    verdict,
    explain: (report) =>
      (report.place.negated ? explainUnjudged : explainFailure)(failures(kept, count, evaluations), report),
  };
}

/** The `count` evaluations of a walk in which none matched. An evaluation that is run again may match by now, and is then left out. */
function* failures(
  kept: readonly Evaluation[],
  count: number,
  evaluations: Evaluations,
): Generator<Evaluation> {
  for (let index = 0; index < count; index++) {
    const result = kept.at(index) ?? evaluations(index);
    if (result && result.outcome.verdict !== MATCH) yield result;
  }
}
