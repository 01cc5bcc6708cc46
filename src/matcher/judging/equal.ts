import { print } from '../../description/print';
import type { Report } from '../../description/report';
import { Comparison } from '../../equality/comparing/comparison';
import { samePrimitive } from '../../equality/comparing/open';
import { type Difference, type Rules, unlike } from '../../equality/difference';
import { explainDifference } from '../../equality/explaining/explain';
import { explainLeaf } from '../../equality/explaining/explain-leaf';
import { MATCH } from '../../equality/verdict';
import { refuseUncalled } from '../../shared/factory';
import { allItems, isIterable } from '../../value/items';
import { hasMethod, isObjectLike } from '../../value/read';
import { answerOf } from '../arguments/answers';
import { isMatcher, type Matcher } from '../matcher';
import type { AsymmetricMatcher } from '../types/expected';
import { builtIn } from './built-in';
import { evaluate, explain } from './evaluate';
import { MATCHED, type Outcome, outcomeOf } from './outcome';

/** Equality, with matchers allowed anywhere in the expected value. */
export const EXACT: Rules = {
  partial: false,
  isMatcher: standsForValues,
  evaluate: evaluateNested,
  explain: explainNested,
};
/** The same, where a plain object allows more keys than it names. */
export const PARTIAL: Rules = {
  partial: true,
  isMatcher: standsForValues,
  evaluate: evaluateNested,
  explain: explainNested,
};
/** For two actual values, in which a matcher is a value like any other. */
export const AS_VALUES: Rules = {
  partial: false,
  isMatcher: () => false,
  evaluate: evaluateNested,
  explain: explainNested,
};

export function equal(actual: unknown, expected: unknown, rules = EXACT): Outcome {
  if (samePrimitive(actual, expected)) return MATCHED;
  if (!isObjectLike(expected)) {
    const leaf = unlike(actual, expected);
    return { verdict: leaf.verdict, explain: (report) => explainLeaf(leaf, report) };
  }
  const comparison = new Comparison(rules);
  return outcomeFrom(comparison, comparison.compare(actual, expected));
}

export function equalInAnyOrder(actual: readonly unknown[], expected: readonly unknown[]): Outcome {
  const comparison = new Comparison(EXACT);
  return outcomeFrom(comparison, comparison.compareInAnyOrder(actual, expected));
}

export function equalityMatcher<T, Proven = unknown>(expected: unknown): Matcher<T, Proven> {
  return builtIn(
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
  refuseUncalled(expected);
  // Every object of an expected value comes through here, so two plain reads rule most out.
  const { describeMismatch, asymmetricMatch } = expected as Partial<Matcher & AsymmetricMatcher>;
  return (
    (describeMismatch ?? asymmetricMatch) !== undefined &&
    (isMatcher(expected) || hasMethod(expected, 'asymmetricMatch'))
  );
}

function evaluateNested(expected: object, actual: unknown): Outcome {
  return evaluate(nestedMatcher(expected), actual);
}

function explainNested(expected: object, actual: unknown, outcome: Outcome, report: Report): void {
  explain({ matcher: nestedMatcher(expected), actual, outcome }, report);
}

function nestedMatcher(expected: object): Matcher {
  return isMatcher(expected) ? expected : fromAsymmetric(expected);
}

/** Jasmine's matchers compare through helpers that their caller hands them. */
const JASMINE_HELPERS = {
  // They pass the expected value now first and now second.
  equals: (one: unknown, other: unknown): boolean =>
    equal(other, one).verdict === MATCH || equal(one, other).verdict === MATCH,
  contains: (haystack: unknown, needle: unknown): boolean =>
    isIterable(haystack) && allItems(haystack).some((item) => JASMINE_HELPERS.equals(item, needle)),
  pp: (value: unknown): string => print(value),
};

function fromAsymmetric(foreign: object): Matcher {
  // Jest's and Vitest's, which have $$typeof, bring their own equality.
  const matcher = foreign as { asymmetricMatch(actual: unknown, helpers?: unknown): unknown };
  const helpers = '$$typeof' in matcher ? undefined : JASMINE_HELPERS;
  return builtIn(
    () => print(foreign),
    (actual) => outcomeOf(answerOf(matcher.asymmetricMatch(actual, helpers), 'asymmetricMatch()')),
  );
}
