import { print } from '../description/print';
import { Comparison } from '../equality/comparison';
import type { Difference, Rules } from '../equality/difference';
import { explainDifference } from '../equality/explain';
import { samePrimitive } from '../equality/open';
import { MATCH } from '../equality/verdict';
import { allItems, isIterable } from '../value/items';
import { hasMethod } from '../value/read';
import { defineMatcher } from './define-matcher';
import { check, explain } from './evaluate';
import { isMatcher, type Matcher } from './matcher';
import { answerOf } from './misuse';
import { MATCHED, type Outcome, outcomeOf } from './outcome';
import type { AsymmetricMatcher } from './types';
import { refuseUncalled } from './uncalled';

/** Equality, with matchers allowed anywhere in the expected value. */
export const EXACT: Rules = { partial: false, isMatcher: standsForValues, judge };
/** The same, where a plain object allows more keys than it names. */
export const PARTIAL: Rules = { partial: true, isMatcher: standsForValues, judge };
/** For two actual values, in which a matcher is a value like any other. */
export const AS_VALUES: Rules = { partial: false, isMatcher: () => false, judge };

export function equal(actual: unknown, expected: unknown, rules = EXACT): Outcome {
  if (samePrimitive(actual, expected)) return MATCHED;
  const comparison = new Comparison(rules);
  return outcomeFrom(comparison, comparison.compare(actual, expected));
}

export function equalInAnyOrder(actual: readonly unknown[], expected: readonly unknown[]): Outcome {
  const comparison = new Comparison(EXACT);
  return outcomeFrom(comparison, comparison.compareInAnyOrder(actual, expected));
}

export function equalityMatcher<T, Proven = unknown>(expected: unknown): Matcher<T, Proven> {
  return defineMatcher(
    () => print(expected),
    (actual) => equal(actual, expected),
  );
}

function outcomeFrom(comparison: Comparison, difference: Difference | undefined): Outcome {
  if (!difference) return MATCHED;
  return {
    verdict: difference.verdict,
    explain: (report) => explainDifference(comparison, difference, report),
  };
}

function standsForValues(expected: object): boolean {
  if (typeof expected === 'function') refuseUncalled(expected);
  // Every object of an expected value comes through here, so two plain reads rule most out.
  const { describeMismatch, asymmetricMatch } = expected as Partial<Matcher & AsymmetricMatcher>;
  return (
    (describeMismatch ?? asymmetricMatch) !== undefined &&
    (isMatcher(expected) || hasMethod(expected, 'asymmetricMatch'))
  );
}

function judge(actual: unknown, expected: object): ReturnType<Rules['judge']> {
  const result = check(isMatcher(expected) ? expected : fromAsymmetric(expected), actual);
  return { verdict: result.outcome.verdict, actual, expected, explain: (report) => explain(result, report) };
}

/** Jasmine's matchers compare through helpers that their caller hands them. */
const JASMINE_HELPERS = {
  equals: (actual: unknown, expected: unknown): boolean => equal(actual, expected).verdict === MATCH,
  contains: (haystack: unknown, needle: unknown): boolean =>
    isIterable(haystack) && allItems(haystack).some((item) => JASMINE_HELPERS.equals(item, needle)),
  pp: (value: unknown): string => print(value),
};

function fromAsymmetric(foreign: object): Matcher {
  // Jest's and Vitest's, which have $$typeof, bring their own equality.
  const matcher = foreign as { asymmetricMatch(actual: unknown, helpers?: unknown): unknown };
  const helpers = '$$typeof' in matcher ? undefined : JASMINE_HELPERS;
  return defineMatcher(
    () => print(foreign),
    (actual) => outcomeOf(answerOf(matcher.asymmetricMatch(actual, helpers), 'asymmetricMatch()')),
  );
}
