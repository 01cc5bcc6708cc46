import type { Step } from '../../description/path';
import { MATCH, MISMATCH, opposite, type Verdict } from '../../equality/verdict';
import { check, type Evaluation, explain, explainPart } from '../judging/evaluate';
import { explainAllMatched, explainNearest } from '../judging/explain-parts';
import { some } from '../judging/kleene';
import type { Outcome } from '../judging/outcome';
import type { Matcher } from '../matcher';
import type { MatchContext } from '../protocol';

/** Matches if every branch does. It stops at the first mismatch, so an earlier branch can guard a later one. */
export function judgeAll(branches: readonly Matcher[], actual: unknown, context?: MatchContext): Outcome {
  const results: Evaluation[] = [];
  let verdict: Verdict = MATCH;
  for (const branch of branches) {
    const result = check(branch, actual, undefined, context);
    results.push(result);
    if (result.outcome.verdict < verdict) verdict = result.outcome.verdict;
    if (verdict === MISMATCH) break;
  }
  return {
    verdict,
    explain(report) {
      const deciding = results.filter((result) => result.outcome.verdict === verdict);
      if (verdict === MATCH) explainAllMatched(actual, deciding, report);
      else explainPart(deciding[0], report);
    },
  };
}

/** Matches if any branch does. A failure says why each branch did not. */
export function judgeAny(branches: readonly Matcher[], actual: unknown, context?: MatchContext): Outcome {
  return some(
    (index) => (index < branches.length ? check(branches[index], actual, undefined, context) : undefined),
    (results, report) => {
      const failed = [...results];
      if (failed.length === 1) return explainPart(failed[0], report);
      const list = report.under(() => 'matched none of the alternatives');
      failed.forEach((result, index) => explainPart(result, list.alternative(index, failed.length)));
    },
  );
}

/** Swaps a match and a mismatch, and keeps *cannot judge*. */
export function judgeNot(matcher: Matcher, actual: unknown, context?: MatchContext): Outcome {
  const result = check(matcher, actual, undefined, context);
  return {
    verdict: opposite(result.outcome.verdict),
    explain: (report) => explain(result, report.with({ negated: !report.place.negated })),
  };
}

/** Matches if any of `count` parts does. A failure starts with `lack`, and then shows the part that came nearest. */
export function findMatch(
  matcher: Matcher,
  count: number,
  partAt: (index: number) => readonly [part: unknown, step: Step],
  lack: () => string,
  context?: MatchContext,
): Outcome {
  return some(
    (index) => (index < count ? check(matcher, ...partAt(index), context) : undefined),
    (failed, report) => explainNearest(failed, report, lack),
  );
}
