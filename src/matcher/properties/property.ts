import { phrase } from '../../description/phrase';
import { showActual } from '../../description/printing/print';
import { missingProperty } from '../../description/printing/similar-key';
import { hintAtEnvelope } from '../../equality/explaining/envelope';
import { MATCH, MISMATCH } from '../../equality/verdict';
import { lookUp } from '../../value/probe';
import { isThrown, MISSING, ownKeys, propertyExists, read } from '../../value/read';
import { brandOf } from '../../value/type-of';
import { requirePattern } from '../arguments/matcher-arguments';
import { toMatcher } from '../as-matcher';
import { builtIn } from '../judging/built-in';
import { byPart, evaluate, type Evaluation, evaluationOf } from '../judging/evaluate';
import { everyPart } from '../judging/kleene';
import { MATCHED, type Outcome, PRESENT, threwWhenRead, wrongType } from '../judging/outcome';
import { twoReadings } from '../judging/two-readings';
import type { Matcher } from '../matcher';
import type { Judge, MatchContext } from '../protocol';
import { keyReading } from './key-readings';

export const ANYTHING = /* @__PURE__ */ builtIn(
  () => 'anything',
  () => MATCHED,
);

/** With no matcher, the property only has to exist. */
export function judgeProperty(
  actual: unknown,
  key: PropertyKey,
  matcher: Matcher | undefined,
  context?: MatchContext,
): Outcome {
  return unjudgedIfNullish(actual) ?? byPart(evaluateProperty(actual, key, matcher, context));
}

/** Judges a value by each property of a pattern, and reports every property that differs. */
export function propertiesJudge(caller: string, properties: unknown): Judge {
  const pattern = requirePattern(caller, properties);
  const keys = ownKeys(pattern);
  const matchers = keys.map((key) => toMatcher(read(pattern, key)));
  const judge: Judge = (actual, context) =>
    unjudgedIfNullish(actual) ??
    everyPart(actual, keys.length, (index) =>
      evaluateProperty(actual, asStepIn(actual, keys[index]), matchers[index], context),
    );
  return (actual, context) => {
    const outcome = judge(actual, context);
    if (outcome.verdict !== MISMATCH) return outcome;
    return {
      verdict: MISMATCH,
      explain(report) {
        const mayBeEnvelope = report.hasRoom && keys.some((key) => propertyExists(actual, key) === false);
        outcome.explain?.(report);
        if (mayBeEnvelope) hintAtEnvelope(actual, (part) => judge(part, context).verdict === MATCH, report);
      },
    };
  };
}

function isList(value: unknown): boolean {
  return typeof value === 'string' || /Array$/.test(brandOf(value) ?? '');
}

/** The keys of a pattern are strings, but a path into a list has `[0]`, and not `["0"]`. */
function asStepIn(holder: unknown, key: PropertyKey): PropertyKey {
  return typeof key === 'string' && /^(0|[1-9]\d{0,14})$/.test(key) && isList(holder) ? Number(key) : key;
}

/** The outcome for `null` and `undefined`, which have no properties. */
export function unjudgedIfNullish(actual: unknown): Outcome | undefined {
  return actual === null || actual === undefined
    ? wrongType(actual, 'an object', 'notNullValue()')
    : undefined;
}

/** Evaluates an own or inherited property, reading it once. With no matcher it only has to exist, and is not read. */
export function evaluateLiteralKey(
  holder: unknown,
  key: PropertyKey,
  matcher: Matcher | undefined,
  context?: MatchContext,
): Evaluation {
  const value = matcher ? lookUp(holder, key) : MISSING;
  if (matcher && value !== MISSING) return evaluationOf(matcher, value, key, context);
  const exists = propertyExists(holder, key);
  const outcome = isThrown(exists)
    ? threwWhenRead(exists.error)
    : exists
      ? PRESENT
      : absent(holder, key, matcher);
  return { matcher: matcher ?? ANYTHING, actual: undefined, outcome, step: key };
}

/** As `evaluateLiteralKey`, for a key that the user may have meant in another way. */
function evaluateProperty(
  holder: unknown,
  key: PropertyKey,
  matcher: Matcher | undefined,
  context?: MatchContext,
): Evaluation {
  const part = evaluateLiteralKey(holder, key, matcher, context);
  if (part.outcome.verdict !== MISMATCH || propertyExists(holder, key)) return part;
  const matches = (value: unknown): boolean => !matcher || evaluate(matcher, value).verdict === MATCH;
  return { ...part, outcome: twoReadings(part.outcome, () => keyReading(holder, key, matches)) };
}

function absent(holder: unknown, key: PropertyKey, matcher: Matcher | undefined): Outcome {
  return {
    verdict: MISMATCH,
    explain(report) {
      if (matcher) report.found(() => missingProperty(holder, key));
      else report.add(() => phrase`${missingProperty(holder, key)} from ${showActual(holder)}`);
    },
  };
}
