import { Report } from '../../src/description/findings/report';
import { type LazyPhrase, type Phrase, phrase } from '../../src/description/phrase';
import { around } from '../../src/description/printing/contrast';
import { descriptionOf, showActual, showExpected } from '../../src/description/printing/print';
import { CANNOT_JUDGE, MATCH, MISMATCH } from '../../src/equality/verdict';
import { operand } from '../../src/matcher/arguments/matcher-arguments';
import { toMatcher } from '../../src/matcher/as-matcher';
import { builtIn } from '../../src/matcher/judging/built-in';
import { SECOND_READING } from '../../src/matcher/judging/doubts';
import { byPart, type Evaluation, evaluationOf, explain, follow } from '../../src/matcher/judging/evaluate';
import { type Outcome, saying, wrongType } from '../../src/matcher/judging/outcome';
import { twoReadings } from '../../src/matcher/judging/two-readings';
import type { Matcher } from '../../src/matcher/matcher';
import type { MatchContext } from '../../src/matcher/protocol';
import { withDoubt } from '../../src/shared/doubts';
import { factory } from '../../src/shared/factory';
import { substituteOf } from '../../src/value/children';
import { mayHideState } from '../../src/value/members';
import { attempt, isObjectLike, isThrown, ownKeys } from '../../src/value/read';
import { brandOf, typeOf } from '../../src/value/type-of';
import { isList } from '../list-reading';
import { allParts, type DeepPart, stepsTo } from './all-parts';
import { hidingPlaceIn } from './hiding-places';

/**
 * Matches if the value, or any part of it at any depth, matches. It is made for finding leaks, under `not`. It passes over
 * the parts that have the wrong type for the matcher. The names of properties are not parts: find them with `hasKey`.
 * What a `toJSON` method gives is a part too.
 *
 * If nothing matches, it *cannot judge* a value in which a match could still hide, such as bytes, a spy, a response, a
 * promise, a stream, JSON text that holds a match, or text of which a plain string is only a part.
 *
 * @param expected - A value or a matcher for some part.
 * @example
 * ```ts
 * const reply = { users: [{ name: 'Ann', passwordHash: 'x1' }] };
 * assertThat(reply, not(containsAnywhere(containsString('Bearer '))));
 * assertThat(reply, not(containsAnywhere(hasKey('passwordHash')))); // fails: .users[0].passwordHash was present
 * ```
 */
export const containsAnywhere = factory(
  {
    name: 'containsAnywhere',
    required: ['expected'],
    refusesIndex: true,
    ifTooMany: 'Join them with anyOf(…).',
  },
  (expected: unknown): Matcher<unknown> => {
    const matcher = operand('containsAnywhere', expected);
    const plainText = plainTextIn(expected);
    return builtIn(
      () => phrase`a value that contains, at any depth, ${descriptionOf(matcher)}`,
      (actual, context) => {
        const outcome = search(actual, matcher, plainText, context);
        return isList(expected) && outcome.verdict === MISMATCH
          ? withItemsAsAlternatives(outcome, actual, expected, { ...SECOND_READING, cache: context?.cache })
          : outcome;
      },
    );
  },
);

function plainTextIn(expected: unknown): string | undefined {
  return typeof expected === 'string' && expected !== '' ? expected : undefined;
}

const ADVICE_ON_LIST =
  'a list was passed as one value: write anyOf(...list) to look for each item, or equalTo(list) to mean the list.';

/** A list may have been meant as several things to look for. If the value holds a list, it may well be meant whole, which is only a doubt. */
function withItemsAsAlternatives(
  outcome: Outcome,
  whole: unknown,
  list: Iterable<unknown>,
  context: MatchContext,
): Outcome {
  const hasSomeItem = (): boolean =>
    [...list].some((item) => search(whole, toMatcher(item), plainTextIn(item), context).verdict !== MISMATCH);
  const found = (): Phrase => phrase`holds an item of ${showExpected(list)}, though not the list as one`;
  for (const { value } of allParts(whole)) {
    if (!isList(value)) continue;
    return withDoubt(outcome, () =>
      hasSomeItem() ? { because: () => phrase`the value ${found()}`, advice: ADVICE_ON_LIST } : undefined,
    );
  }
  return twoReadings(outcome, () => ({ matches: hasSomeItem, found, hint: () => ADVICE_ON_LIST }));
}

function search(
  whole: unknown,
  matcher: Matcher,
  plainText: string | undefined,
  context?: MatchContext,
): Outcome {
  let firstUnjudged: Outcome | undefined;
  for (const part of allParts(whole)) {
    const result = evaluatePart(matcher, part.value, context);
    if (result?.outcome.verdict === MATCH) return byPart(result, stepsTo(part));
    if (firstUnjudged) continue;
    const ownUnjudged = result?.outcome.verdict === CANNOT_JUDGE ? byPart(result) : undefined;
    const hidden =
      typeof part.value === 'string'
        ? unjudgedText(part.value, matcher, plainText)
        : unjudgedObject(part.value);
    const found = hidden ?? ownUnjudged;
    if (found) firstUnjudged = atPart(part, found);
  }
  if (firstUnjudged) return firstUnjudged;
  if (whole === null || whole === undefined || typeof whole === 'function') {
    return wrongType(whole, 'data to search', 'notNullValue()');
  }
  return saying(MISMATCH, () => phrase`had no such part in ${showActual(whole)}`);
}

function atPart(part: DeepPart, { verdict, explain }: Outcome): Outcome {
  return {
    verdict,
    explain: (report) => explain?.(follow(report, stepsTo(part))),
  };
}

/** Runs the matcher on a part. It gives nothing if the part has the wrong type. */
function evaluatePart(matcher: Matcher, part: unknown, context?: MatchContext): Evaluation | undefined {
  const result = evaluationOf(matcher, part, undefined, context);
  if (!hasWrongType(result)) return result;
  // `hasKey` and its kin take no instance, but the fields of an instance leak as those of a plain object do.
  const brand = brandOf(part);
  const fields = (brand === 'Instance' || brand === 'Error') && attempt(() => plainCopyOf(part as object));
  return fields && !isThrown(fields) ? evaluatePart(matcher, fields, context) : undefined;
}

function plainCopyOf(instance: object): object {
  const holder = substituteOf(instance) ?? instance;
  const keys = [...ownKeys(holder), ...(mayHideState(holder) ? typeOf(holder).getters : [])];
  // A getter runs only if the matcher asks for its value.
  const lazily = keys.map((key) => [key, { enumerable: true, get: (): unknown => Reflect.get(holder, key) }]);
  return Object.defineProperties({}, Object.fromEntries(lazily) as PropertyDescriptorMap);
}

/** Whether a value cannot be judged only because it, or a part that the matcher reads, has the wrong type. */
function hasWrongType(result: Evaluation): boolean {
  if (result.outcome.verdict !== CANNOT_JUDGE) return false;
  const most = Number.MAX_SAFE_INTEGER;
  // Under `not`, an explanation lists only what could not be judged.
  const { wrongTypes, left } = Report.collect(
    0,
    (report) => explain(result, report.with({ negated: true })),
    { most },
  );
  return wrongTypes === most - left;
}

function unjudgedText(text: string, matcher: Matcher, plainText: string | undefined): Outcome | undefined {
  if (plainText !== undefined && text.includes(plainText)) {
    return unjudgedWithHint(
      () =>
        phrase`was ${around(text, text.indexOf(plainText))}, of which ${showExpected(plainText)} is only a part`,
      'write containsString(…) to search text, or equalTo(…) to mean a whole string.',
    );
  }
  const holdsMatch = (data: unknown): boolean => search(data, matcher, plainText).verdict !== MISMATCH;
  const whole = /^\s*[[{]/.test(text) ? parsed(text) : undefined;
  if (whole ? !holdsMatch(whole) : !jsonInLines(text).some(holdsMatch)) return undefined;
  return unjudgedWithHint(
    () => phrase`was JSON text that holds a match: ${showActual(text)}`,
    whole
      ? 'write parsesAsJson(containsAnywhere(…)) to search inside JSON text.'
      : 'parse the JSON of each line, and search that.',
  );
}

function parsed(json: string): unknown {
  const data = attempt((): unknown => JSON.parse(json));
  return isThrown(data) ? undefined : data;
}

/** The JSON with which each line ends, as in a log or a stream of events. */
function jsonInLines(text: string): unknown[] {
  if (!/[\]}]\s*$/m.test(text)) return [];
  return text.split('\n').flatMap((line) => {
    const opening = { ']': '[', '}': '{' }[line.trimEnd().at(-1) ?? ''];
    const data = opening && line.includes(opening) && parsed(line.slice(line.indexOf(opening)));
    return data ? [data] : [];
  });
}

function unjudgedObject(part: unknown): Outcome | undefined {
  const place = isObjectLike(part) && !isThrown(part) ? attempt(() => hidingPlaceIn(part)) : undefined;
  if (!place || isThrown(place)) return undefined;
  return unjudgedWithHint(() => `was ${place.noun}, in which a match could hide`, place.fix);
}

function unjudgedWithHint(text: LazyPhrase, fix: string): Outcome {
  return {
    verdict: CANNOT_JUDGE,
    explain(report) {
      report.add(text);
      report.hint(fix, 'mismatch too');
    },
  };
}
