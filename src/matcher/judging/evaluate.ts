import type { Description } from '../../description/description';
import { layOutFindings } from '../../description/drawing/layout';
import type { Findings } from '../../description/findings/finding';
import type { Step } from '../../description/findings/path';
import { Report } from '../../description/findings/report';
import { phrase, type Phrase, textOf } from '../../description/phrase';
import { descriptionOf, showActual } from '../../description/printing/print';
import { settings } from '../../description/settings';
import { MATCH, MISMATCH } from '../../equality/verdict';
import { doubtFinderOf } from '../../shared/doubts';
import { adviceFrom } from '../../shared/hints';
import { isThrown } from '../../value/read';
import { answerOf } from '../arguments/answers';
import type { Matcher } from '../matcher';
import { type Internals, JUDGE, JUDGE_V1, type MatchContext } from '../protocol';
import { findDoubt, settleDoubt } from './doubts';
import { MATCHED, type Outcome, threwWhenRead } from './outcome';
import { appendMismatch, writtenOutcome } from './written-mismatch';

/** One run of a matcher on a value. If there is a step, the value is a part of a larger value. */
export interface Evaluation {
  readonly matcher: Matcher;
  readonly actual: unknown;
  readonly outcome: Outcome;
  readonly step?: Step;
}

/** Runs any matcher once. */
export function evaluate(matcher: Matcher, actual: unknown, context?: MatchContext): Outcome {
  const hadDoubt = context?.doubts?.first !== undefined;
  const judge = (matcher as Internals)[JUDGE] ?? (matcher as Internals)[JUDGE_V1];
  const outcome = judge ? judge(actual, context) : outcomeOfPlain(matcher, actual);
  if (!hadDoubt && (context?.isNegated || context?.doubts?.first)) {
    settleDoubt(matcher, actual, outcome, context);
  }
  return outcome;
}

/** Runs a matcher that has only the three public methods. */
function outcomeOfPlain(matcher: Matcher, actual: unknown): Outcome {
  return customOutcome(answerOf(matcher.matches(actual), 'matches()'), actual, (description) =>
    matcher.describeMismatch(actual, description),
  );
}

/** Runs a matcher, and keeps all that an explanation needs. A part that could not be read cannot be judged. */
export function evaluationOf(
  matcher: Matcher,
  actual: unknown,
  step?: Step,
  context?: MatchContext,
): Evaluation {
  const outcome = isThrown(actual) ? threwWhenRead(actual.error) : evaluate(matcher, actual, context);
  return { matcher, actual, outcome, step };
}

/** The outcome of a user's matcher that has two outcomes, and that writes its mismatch to a description. */
export function customOutcome(
  matches: boolean,
  actual: unknown,
  write: (description: Description) => void,
): Outcome {
  return matches ? MATCHED : writtenOutcome(MISMATCH, actual, write);
}

/** Reports what an evaluation saw, at the report's current path, with the hint or the doubt of its outcome or its matcher. */
export function explain({ matcher, actual, outcome }: Evaluation, report: Report): void {
  const about = report.with({ expectation: () => descriptionOf(matcher) });
  const wantsAdvice = outcome.verdict !== MATCH && report.hasRoom;
  if (outcome.explain) outcome.explain(about);
  else about.found(() => phrase`was ${showActual(actual)}`);
  if (!wantsAdvice) return;
  const isNegated = !!report.place.negated;
  const doubtAdviceFrom = (holder: object): string | undefined =>
    outcome.verdict === MISMATCH ? findDoubt(doubtFinderOf(holder), actual, false)?.advice : undefined;
  const advice =
    adviceFrom(outcome, actual, isNegated) ??
    adviceFrom(matcher, actual, isNegated) ??
    doubtAdviceFrom(outcome) ??
    doubtAdviceFrom(matcher);
  if (advice) report.hint(advice);
}

/** Reports an evaluation as one part, or one branch, of the matcher being explained. */
export function explainPart(part: Evaluation, report: Report): void {
  explain(part, typeof part.step === 'number' ? report.atItem(part.step, part.actual) : report.at(part.step));
}

/** Reports why an evaluation failed. */
export function explainFailure(failed: Evaluation, report: Report): void {
  const before = report.counted;
  if (failed.outcome.verdict !== MATCH) explain(failed, report);
  // The value may have changed since it was judged, and left nothing to point at.
  if (report.counted === before) report.add(() => phrase`was ${showActual(failed.actual)}`);
}

/** The mismatch tree of a failed evaluation. */
export function findingsOf(failed: Evaluation): Findings {
  return Report.collect(settings.maxDifferences, (report) => explainFailure(failed, report));
}

/** What `describeMismatch` does, for a matcher that has three outcomes. */
export function describeFailure(failed: Evaluation, description: Description): void {
  const { verdict } = failed.outcome;
  appendMismatch(description, { verdict, explain: (report) => explainFailure(failed, report) });
}

/** What follows "but:" for a failed evaluation. */
export function mismatchPhrase(failed: Evaluation): Phrase {
  return layOutFindings(findingsOf(failed), settings.maxMessageLength).phrase;
}

/** Moves a report down several steps. */
export function follow(report: Report, steps: readonly Step[]): Report {
  return steps.reduce((at, step) => at.at(step), report);
}

/** The outcome of a value that is decided by one of its parts. `steps` lead to the holder of that part. */
export function byPart(part: Evaluation, steps: readonly Step[] = []): Outcome {
  return { verdict: part.outcome.verdict, explain: (report) => explainPart(part, follow(report, steps)) };
}

/** Matches one part of a value, or something that was worked out from it. The path in messages gains `step`. */
export function judgePart(matcher: Matcher, part: unknown, step: Step, context?: MatchContext): Outcome {
  return byPart(evaluationOf(matcher, part, step, context));
}

/** The words that would follow "but:" if a matcher does not match a value. */
export function rejectionOf(matcher: Matcher, actual: unknown): (() => string) | undefined {
  const result = evaluationOf(matcher, actual);
  return result.outcome.verdict === MATCH ? undefined : () => textOf(mismatchPhrase(result));
}
