// How a doubt travels. A mismatch under a negation puts its doubt into the context. Each run around it then keeps the doubt
// only if its own verdict helps the assertion to pass. So a search keeps only the doubt of the item or branch that matched.
import { MATCH, MISMATCH, type Verdict } from '../../equality/verdict';
import { type Doubt, type DoubtFinder, doubtFinderOf } from '../../shared/doubts';
import type { Matcher } from '../matcher';
import { innerContext, type MatchContext } from '../protocol';
import type { Outcome } from './outcome';

/** The context for a matcher that runs in a second reading. */
export const SECOND_READING: MatchContext = { isSecondReading: true };

/** The context for what stands inside a negation. */
export function negated(context: MatchContext | undefined): MatchContext | undefined {
  if (!context?.doubts) return context;
  const inner = innerContext(context);
  inner.isNegated = !context.isNegated;
  return inner;
}

/** Asks a finder. It tries what the user did not ask for, so if it throws, there is no doubt. */
export function findDoubt(
  finder: DoubtFinder | undefined,
  actual: unknown,
  isNegated: boolean,
): Doubt | undefined {
  try {
    return finder?.(actual, isNegated);
  } catch {
    return undefined;
  }
}

/** Looks for a doubt about a mismatch, if that is under a negation and the assertion has none yet. */
export function raiseDoubt(
  finder: DoubtFinder | undefined,
  actual: unknown,
  context: MatchContext | undefined,
): void {
  if (context?.doubts && context.isNegated) context.doubts.first ??= findDoubt(finder, actual, true);
}

/** After a run in which the assertion's first doubt may arise: keeps that doubt, looks for one, or forgets it. */
export function settleDoubt(
  matcher: Matcher,
  actual: unknown,
  outcome: Outcome,
  context: MatchContext,
): void {
  if (helpsToPass(outcome.verdict, context)) {
    raiseDoubt(doubtFinderOf(outcome), actual, context);
    raiseDoubt(doubtFinderOf(matcher), actual, context);
  } else if (context.doubts) context.doubts.first = undefined;
}

/** Whether a verdict is the one that makes the assertion pass. */
function helpsToPass(verdict: Verdict, context: MatchContext): boolean {
  return verdict === (context.isNegated ? MISMATCH : MATCH);
}

/** Runs a trial that is not a matcher's, and forgets a doubt that arose in it unless its verdict helps to pass. */
export function inTrial(trial: () => Verdict, context: MatchContext | undefined): Verdict {
  if (!context?.doubts || context.doubts.first) return trial();
  const verdict = trial();
  if (!helpsToPass(verdict, context)) context.doubts.first = undefined;
  return verdict;
}
