import { derivedStep } from '../../description/findings/path';
import type { Report } from '../../description/findings/report';
import { type Phrase, phrase } from '../../description/phrase';
import { brief, showActual } from '../../description/printing/print';
import { CANNOT_JUDGE, MATCH, MISMATCH } from '../../equality/verdict';
import { refusal } from '../../shared/refusal';
import { isThenable } from '../../value/probe';
import { isKey } from '../../value/read';
import { silence } from '../../value/silence';
import { requireSync } from '../arguments/answers';
import { operand } from '../arguments/matcher-arguments';
import { toMatcher } from '../as-matcher';
import { byPart, evaluationOf, judgePart } from '../judging/evaluate';
import { type Outcome, outcomeOf, saying } from '../judging/outcome';
import { sharingItems } from '../judging/sharing-items';
import { explainWritten } from '../judging/written-mismatch';
import type { Matcher } from '../matcher';
import { judgeProperty, propertiesJudge } from '../properties/property';
import { type MatchContext, Trait, traitsOf } from '../protocol';
import { type Check, phraseOf, requireWording, type Wording } from './check';
import type { RecordingDescription } from './recording-description';

/** What a custom matcher's function has recorded through its `Check`. */
interface Notes {
  readonly outcomes: Outcome[];
  found: Wording | undefined;
  hasAnswered: boolean;
}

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
  const notes: Notes = { outcomes: [], found: undefined, hasAnswered: false };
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
  if (typeof answer === 'boolean') return conclude(item, answer, notes, source);
  requireSync(answer, source);
  throw refusal(
    `${source} must return true or false, but gave ${brief(answer)}. To ask a matcher, return check.that(value, matcher).`,
  );
}

/** The methods do not use `this`, so that they can be destructured. */
function checkFor(item: unknown, notes: Notes, context: MatchContext | undefined): Check {
  return {
    that(value, expected) {
      requireUse(notes, 'that', 'value, expected', arguments.length === 2);
      const matcher = matcherFor('check.that', value === item ? undefined : value, expected);
      return record(notes, byPart(evaluationOf(matcher, value, undefined, context)));
    },
    property(key, ...expected: unknown[]) {
      requireUse(notes, 'property', 'key, expected', isKey(key) && expected.length <= 1);
      const matcher = expected.length > 0 ? toMatcher(expected[0]) : undefined;
      return record(notes, judgeProperty(item, key, matcher, context));
    },
    properties(expected) {
      requireUse(notes, 'properties', '{ key: expected }', arguments.length === 1);
      return record(notes, propertiesJudge('check.properties', expected)(item, context));
    },
    feature(name, value, expected) {
      requireUse(
        notes,
        'feature',
        'name, value, expected',
        typeof name === 'string' && arguments.length === 3,
      );
      const matcher = matcherFor('check.feature', value === item ? undefined : value, expected);
      return record(notes, judgePart(matcher, value, derivedStep(name), context));
    },
    found(text) {
      requireUse(notes, 'found', 'text', arguments.length === 1);
      requireWording('check.found', text);
      notes.found = text;
    },
    cannotJudge(text) {
      requireUse(notes, 'cannotJudge', 'text', arguments.length === 1);
      requireWording('check.cannotJudge', text);
      record(
        notes,
        saying(CANNOT_JUDGE, () => wordsAbout(item, text)),
      );
      return false;
    },
  };
}

function conclude(item: unknown, answer: boolean, { outcomes, found }: Notes, source: string): Outcome {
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
      const deciding = outcomes.filter((outcome) => outcome.verdict === verdict);
      const words = (): Phrase => wordsAbout(item, found ?? '');
      if (deciding.length === 0) return report.found(words);
      let list = report;
      if (found !== undefined) list = report.under(words);
      else if (verdict === MATCH && deciding.length > 1) list = report.under(() => 'matched in every part');
      for (const outcome of deciding) outcome.explain?.(list);
    },
  };
}

/** The outcome of a function that wrote a mismatch and answered false. Its words are the heading of any failed checks. */
function concludeWritten(item: unknown, description: RecordingDescription, { outcomes }: Notes): Outcome {
  const isUnjudged = description.hasUnjudgedPart || outcomes.some(({ verdict }) => verdict === CANNOT_JUDGE);
  const verdict = isUnjudged ? CANNOT_JUDGE : MISMATCH;
  const deciding = outcomes.filter((outcome) => outcome.verdict === verdict);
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

function wordsAbout(item: unknown, text: Wording): Phrase {
  return phraseOf(text, 'actual') || phrase`was ${showActual(item)}`;
}

function record(notes: Notes, outcome: Outcome): boolean {
  notes.outcomes.push(outcome);
  return outcome.verdict === MATCH;
}

/** The matcher for a value that was worked out from the item. Such a value must not be a promise by accident. */
function matcherFor(caller: string, workedOut: unknown, expected: unknown): Matcher {
  const matcher = operand(caller, expected);
  if (isThenable(workedOut) && !(traitsOf(matcher) & Trait.TakesPromises)) {
    silence(workedOut);
    throw refusal(`${caller}() got a promise. A matcher is synchronous: await the value first.`);
  }
  return matcher;
}

function requireUse(notes: Notes, method: string, parameters: string, areArgumentsRight: boolean): void {
  if (notes.hasAnswered) {
    throw refusal(
      `check.${method}() was called after its matcher had answered. Make every check before returning.`,
    );
  }
  if (!areArgumentsRight) {
    throw refusal(`check.${method}() got the wrong arguments. Write check.${method}(${parameters}).`);
  }
}
