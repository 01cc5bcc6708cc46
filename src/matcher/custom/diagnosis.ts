import type { Report } from '../../description/findings/report';
import type { Phrase } from '../../description/phrase';
import { brief } from '../../description/printing/print';
import { CANNOT_JUDGE, MATCH, MISMATCH, type Verdict } from '../../equality/verdict';
import { listsChecks } from '../../shared/listing-checks';
import { refusal } from '../../shared/refusal';
import { requireSync } from '../arguments/answers';
import { type Outcome, outcomeOf } from '../judging/outcome';
import { sharingItems } from '../judging/sharing-items';
import { explainWritten } from '../judging/written-mismatch';
import type { MatchContext } from '../protocol';
import type { Check } from './check';
import { checkFor, type Notes, wordsAbout } from './notes';
import type { RecordingDescription } from './recording-description';

/**
 * Runs a custom matcher's function on an item, and makes an outcome from its answer and its checks. If there is a
 * `description`, the function gets one object that is both that and the `Check`.
 */
export function diagnose<T>(
  item: T,
  decide: (item: T, check: Check) => unknown,
  source: string,
  context?: MatchContext,
  description?: RecordingDescription,
): Outcome {
  const notes: Notes = { outcomes: [], found: undefined, askedForAnything: false, hasAnswered: false };
  let answer: unknown;
  try {
    answer = sharingItems(item, context, (shared) => {
      const check = checkFor(item, notes, shared);
      return decide(item, description ? Object.assign(description, check) : check);
    });
  } finally {
    notes.hasAnswered = true;
  }
  if (answer === false && description && !description.isEmpty) {
    return concludeWritten(item, description, notes);
  }
  if (typeof answer === 'boolean') return conclude(item, answer, notes, source, decide);
  requireSync(answer, source);
  throw refusal(
    `${source} must return true or false, but gave ${brief(answer)}. To ask a matcher, return check.that(value, matcher).`,
  );
}

function conclude(item: unknown, answer: boolean, notes: Notes, source: string, decide: object): Outcome {
  const { outcomes, found } = notes;
  if (outcomes.length === 0 && found === undefined) return outcomeOf(answer);
  if (answer && outcomes.some(({ verdict }) => verdict === MISMATCH)) {
    throw refusal(
      `${source} returned true after a check had failed. Join checks with &&, and put alternatives or negation inside one check, with anyOf(…) or not(…).`,
    );
  }
  const isUnjudged = outcomes.some(({ verdict }) => verdict === CANNOT_JUDGE);
  const verdict = isUnjudged ? CANNOT_JUDGE : answer ? MATCH : MISMATCH;
  return {
    verdict,
    explain(report) {
      const deciding = decidingFor(verdict, notes);
      const words = (): Phrase => wordsAbout(item, found ?? '');
      const hasOwnWords = found !== undefined || deciding.some((outcome) => outcome.verdict === undefined);
      // Under `not`, a list of negated checks says less than the value does, and so does "expected not anything".
      const isListUnclear =
        verdict === MATCH && !hasOwnWords && (deciding.length > 1 || notes.askedForAnything);
      if (deciding.length === 0 || (isListUnclear && !listsChecks(decide))) return report.found(words);
      let list = report;
      if (found !== undefined) list = report.under(words);
      else if (isListUnclear && deciding.length > 1) list = report.under(() => 'matched in every part');
      for (const outcome of deciding) outcome.explain?.(list);
    },
  };
}

/** The outcome of a function that wrote a mismatch and answered false. Its words are the heading of any failed checks. */
function concludeWritten(item: unknown, description: RecordingDescription, notes: Notes): Outcome {
  const isUnjudged =
    description.hasUnjudgedPart || notes.outcomes.some(({ verdict }) => verdict === CANNOT_JUDGE);
  const verdict = isUnjudged ? CANNOT_JUDGE : MISMATCH;
  const deciding = decidingFor(verdict, notes);
  const explainChecks = (report: Report): void => deciding.forEach((outcome) => outcome.explain?.(report));
  return {
    verdict,
    explain: (report) =>
      explainWritten(
        report,
        item,
        (to) => description.writeTo(to),
        deciding.length > 0 ? explainChecks : undefined,
      ),
  };
}

/** The checks that have this verdict. What the matcher found in its own words belongs to any verdict that it gave itself. */
function decidingFor(verdict: Verdict, { outcomes }: Notes): Notes['outcomes'] {
  return outcomes.filter((outcome) =>
    outcome.verdict === undefined ? verdict !== CANNOT_JUDGE : outcome.verdict === verdict,
  );
}
