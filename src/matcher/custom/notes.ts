// The `Check` that a custom matcher is handed, and what it records.
import { derivedStep } from '../../description/findings/path';
import { type Phrase, phrase } from '../../description/phrase';
import { showActual } from '../../description/printing/print';
import { CANNOT_JUDGE, MATCH, type Verdict } from '../../equality/verdict';
import { ANYTHING_MARK } from '../../shared/anything-mark';
import { refusal } from '../../shared/refusal';
import { isThenable } from '../../value/probe';
import { isKey } from '../../value/read';
import { silence } from '../../value/silence';
import { operand } from '../arguments/matcher-arguments';
import { toMatcher } from '../as-matcher';
import { byPart, evaluationOf, follow, judgePart } from '../judging/evaluate';
import { type Outcome, saying } from '../judging/outcome';
import type { Matcher } from '../matcher';
import { judgeProperty, propertiesJudge } from '../properties/property';
import { type MatchContext, Trait, traitsOf } from '../protocol';
import { type Check, phraseOf, requireWording, type Wording } from './check';

/** What a custom matcher's function has recorded through its `Check`. */
export interface Notes {
  /** One for each check, and one without a verdict for each call of `found` with a path. */
  readonly outcomes: { readonly verdict?: Verdict; readonly explain: Outcome['explain'] }[];
  found: Wording | undefined;
  askedForAnything: boolean;
  hasAnswered: boolean;
}

/** The methods do not use `this`, so that they can be destructured. */
export function checkFor(item: unknown, notes: Notes, context: MatchContext | undefined): Check {
  return {
    that(value, expected) {
      requireUse(notes, 'that', 'value, expected', arguments.length === 2);
      const matcher = matcherFor('check.that', value === item ? undefined : value, expected);
      return record(notes, byPart(evaluationOf(matcher, value, undefined, context)), matcher);
    },
    property(key, ...expected: unknown[]) {
      requireUse(notes, 'property', 'key, expected', isKey(key) && expected.length <= 1);
      const matcher = expected.length > 0 ? toMatcher(expected[0]) : undefined;
      return record(notes, judgeProperty(item, key, matcher, context), matcher);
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
      return record(notes, judgePart(matcher, value, derivedStep(name), context), matcher);
    },
    found(text, ...path) {
      requireUse(notes, 'found', 'text, ...keysAndIndexes', arguments.length > 0 && path.every(isKey));
      requireWording('check.found', text);
      if (path.length === 0) notes.found = text;
      else {
        notes.outcomes.push({
          explain: (report) => follow(report, path).add(() => phraseOf(text, 'actual')),
        });
      }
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

export function wordsAbout(item: unknown, text: Wording): Phrase {
  return phraseOf(text, 'actual') || phrase`was ${showActual(item)}`;
}

function record(notes: Notes, outcome: Outcome, matcher?: Matcher): boolean {
  if (matcher && ANYTHING_MARK in matcher) notes.askedForAnything = true;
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
