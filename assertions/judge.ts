import type { Step } from '../src/description/findings/path';
import type { Report } from '../src/description/findings/report';
import { phrase } from '../src/description/phrase';
import { CANNOT_JUDGE, MATCH } from '../src/equality/verdict';
import { phraseOf, type Wording } from '../src/matcher/custom/check';
import { evaluate, type Evaluation } from '../src/matcher/judging/evaluate';
import type { Outcome } from '../src/matcher/judging/outcome';
import type { Matcher } from '../src/matcher/matcher';
import type { MatchContext } from '../src/matcher/protocol';
import { type AssertionWatch, assertionWatcher } from '../src/shared/assertion-watch';
import { type Doubt, doubtSettings } from '../src/shared/doubts';

/** An evaluation by an assertion. It has a doubt only if it passed as it is written. */
export interface Judgement extends Evaluation {
  readonly doubt?: Doubt;
  /** An assertion calls this if this very evaluation makes it fail. Snapshots are recorded in that way. */
  readonly announceFailure?: () => void;
}

export interface JudgeOptions extends Pick<MatchContext, 'calls' | 'isNegated'> {
  readonly step?: Step;
}

/** Runs the matcher of an assertion, and collects its doubt. Under `hamcrest-ts/strict`, a value in doubt cannot be judged. */
export function judge(matcher: Matcher, actual: unknown, options?: JudgeOptions): Judgement {
  const doubts: MatchContext['doubts'] = { first: undefined };
  const watch = assertionWatcher().startWatch?.();
  const context =
    options || watch ? { doubts, calls: options?.calls, isNegated: options?.isNegated, watch } : { doubts };
  const outcome = evaluate(matcher, actual, context);
  const doubt = doubts.first;
  const announceFailure = watch && failureAnnouncer(watch, matcher, actual, options?.calls);
  const isRejected = doubt && doubtSettings().isStrict;
  return {
    matcher,
    actual,
    outcome: isRejected ? inDoubt(doubt) : outcome,
    step: options?.step,
    doubt,
    announceFailure,
  };
}

function failureAnnouncer(
  watch: AssertionWatch,
  matcher: Matcher,
  actual: unknown,
  calls: MatchContext['calls'],
): () => void {
  return () => watch.failed(() => evaluate(matcher, actual, { calls, watch }).verdict === MATCH);
}

function inDoubt(doubt: Doubt): Outcome {
  return { verdict: CANNOT_JUDGE, explain: (report) => explainDoubt(doubt, report) };
}

export function explainDoubt({ because, advice }: Doubt, report: Report): void {
  report.add(() => phrase`is in doubt, because ${phraseOf(because as Wording, 'actual')}`);
  report.hint(advice);
}
