import { phrase } from '../description/phrase';
import { print, showActual, showExpected } from '../description/printing/print';
import { type Difference, mismatchOf } from '../equality/difference';
import { explainDifference } from '../equality/explaining/explain';
import { type EqualitySettings, isPlainlyEqual, type MatcherSupport } from '../equality/settings';
import { MATCH } from '../equality/verdict';
import { Comparison } from '../equality/walking/comparison';
import { refuseUncalled } from '../shared/factory';
import { withHint } from '../shared/hints';
import { refuseBunMatcher } from '../value/foreign-matchers';
import { isObjectLike } from '../value/read';
import { brandOf } from '../value/type-of';
import { ADVICE_ON_FORM, hintForDifference } from './equality-hints';
import { builtIn } from './judging/built-in';
import { inTrial } from './judging/doubts';
import { evaluate, explain } from './judging/evaluate';
import { fromForeign } from './judging/foreign';
import { MATCHED, type Outcome } from './judging/outcome';
import { type OtherReading, twoReadings } from './judging/two-readings';
import { isAnyMatcher, isMatcher, type Matcher } from './matcher';
import { type MatchContext, Trait } from './protocol';

/** The settings of `equalTo`. Matchers may stand anywhere in the expected value. */
export const EQUAL_TO: EqualitySettings = {
  matchers: /* @__PURE__ */ matcherSupport(isNestedMatcher),
  allowsMoreKeys: false,
  isByData: false,
  isStrict: false,
  useEquals: true,
  pathsAtTop: undefined,
  tolerance: undefined,
  compareBy: [],
};

/** For a plain value that was given in place of a matcher. A RegExp in it may have been meant to search a string. */
export const PLAIN_ARGUMENT = /* @__PURE__ */ changed(EQUAL_TO, {
  matchers: /* @__PURE__ */ matcherSupport(
    (value) => isNestedMatcher(value) || ('test' in value && brandOf(value) === 'RegExp'),
  ),
});

export const DEEP_PROPERTIES = /* @__PURE__ */ changed(PLAIN_ARGUMENT, { allowsMoreKeys: true });

const STRICT = /* @__PURE__ */ changed(EQUAL_TO, { isStrict: true });

const BY_DATA = /* @__PURE__ */ changed(EQUAL_TO, { isByData: true, useEquals: false });

/** A longer list is not paired a second time for the sake of a hint. */
export const MAX_PAIRED_FOR_HINT = 100;

/** For two actual values, in which a matcher is a value like any other. */
export const BETWEEN_VALUES = /* @__PURE__ */ changed(EQUAL_TO, {
  matchers: /* @__PURE__ */ matcherSupport(() => false),
});

/** A bundler keeps a spread at the top level, and with it all of equality. It can drop a call that is marked as pure. */
function changed(settings: EqualitySettings, changes: Partial<EqualitySettings>): EqualitySettings {
  return { ...settings, ...changes };
}

/** The outcome of a comparison. A mismatch of two objects keeps the way to its first difference. */
export interface Compared extends Outcome {
  readonly difference?: Difference;
}

export function equal(
  actual: unknown,
  expected: unknown,
  settings: EqualitySettings,
  context?: MatchContext,
): Compared {
  if (isPlainlyEqual(actual, expected, settings)) return MATCHED;
  if (!isObjectLike(expected) && !settings.isByData) {
    if (context?.ignoresCase && areSameButForCase(actual, expected)) return MATCHED;
    const leaf = mismatchOf(actual, expected);
    const outcome: Outcome = {
      verdict: leaf.verdict,
      explain: (report) => explainDifference(new Comparison(settings), leaf, report),
    };
    return typeof expected === 'string' ? withHint(outcome, hintForDifference(leaf)) : outcome;
  }
  const comparison = new Comparison(settings, context);
  const difference = comparison.run(actual, expected);
  if (!difference) return MATCHED;
  // Whoever chose another sense of equality needs no advice on it.
  const isUsual = settings === EQUAL_TO || settings === PLAIN_ARGUMENT;
  const matchesByData = (): boolean => equal(actual, expected, BY_DATA, context).verdict === MATCH;
  return withHint(
    outcomeFrom(comparison, difference),
    hintForDifference(difference, isUsual ? matchesByData : undefined),
  );
}

function areSameButForCase(actual: unknown, expected: unknown): boolean {
  return (
    typeof actual === 'string' &&
    typeof expected === 'string' &&
    actual.toLowerCase() === expected.toLowerCase()
  );
}

export function equalInAnyOrder(
  actual: readonly unknown[],
  expected: readonly unknown[],
  context?: MatchContext,
): Outcome {
  const comparison = new Comparison(PLAIN_ARGUMENT, context);
  const difference = comparison.runInAnyOrder(actual, expected);
  if (!difference) return MATCHED;
  return withHint(outcomeFrom(comparison, difference), () => {
    if (actual.length !== expected.length || actual.length > MAX_PAIRED_FOR_HINT) return undefined;
    return new Comparison(BY_DATA, context).runInAnyOrder(actual, expected) ? undefined : ADVICE_ON_FORM;
  });
}

export function equalityMatcher<T, Proven = unknown>(
  expected: unknown,
  settings: EqualitySettings,
  traits = 0,
): Matcher<T, Proven> {
  return builtIn(
    () => showExpected(expected),
    (actual, context) => equal(actual, expected, settings, context),
    traits,
  );
}

/** A matcher of the values that are deeply equal, as for `equalTo` or for `deepStrictEqualTo`. */
export function deepEqualityMatcher<T>(expected: unknown, sense: 'usual' | 'strict'): Matcher<T> {
  return equalityMatcher(expected, sense === 'strict' ? STRICT : EQUAL_TO, Trait.SaysWhole);
}

export function outcomeFrom(comparison: Comparison, difference: Difference | undefined): Compared {
  if (!difference) return MATCHED;
  return {
    verdict: difference.verdict,
    difference,
    explain: (report) => explainDifference(comparison, difference, report),
  };
}

function matcherSupport(standsForValues: (expected: object) => boolean): MatcherSupport {
  return {
    isMatcher: standsForValues,
    evaluate: (expected, actual, context) => evaluate(nestedMatcher(expected), actual, context),
    inTrial,
    explain: (expected, actual, outcome, report) =>
      explain({ matcher: nestedMatcher(expected), actual, outcome: outcome as Outcome }, report),
  };
}

function isNestedMatcher(value: object): boolean {
  refuseUncalled(value);
  refuseBunMatcher(value);
  // Every object of an expected value is asked, so three quick tests come first.
  const mayBeMatcher = 'describeMismatch' in value || 'asymmetricMatch' in value || 'test' in value;
  return mayBeMatcher && isAnyMatcher(value);
}

function nestedMatcher(expected: object): Matcher {
  if (isMatcher(expected)) return expected;
  if (brandOf(expected) === 'RegExp') return barePattern(expected as RegExp);
  return fromForeign(expected, (actual, wanted) => equal(actual, wanted, EQUAL_TO).verdict === MATCH);
}

/** A RegExp as a plain value matches an equal RegExp, but the user may have meant it to search a string. */
function barePattern(pattern: RegExp): Matcher {
  const searching = (text: string): OtherReading => ({
    matches: () => text.search(new RegExp(pattern)) >= 0,
    found: () =>
      phrase`was ${showActual(text)}, which is no RegExp, but in which ${showExpected(pattern)} is found`,
    hint: () =>
      `write matchesPattern(${print(pattern)}) to search text, or equalTo(…) to mean the RegExp itself.`,
  });
  return builtIn(
    () => showExpected(pattern),
    (actual) =>
      twoReadings(equal(actual, pattern, EQUAL_TO), () =>
        typeof actual === 'string' ? searching(actual) : undefined,
      ),
  );
}
