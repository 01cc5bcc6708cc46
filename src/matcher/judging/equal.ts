import { print } from '../../description/print';
import { Comparison } from '../../equality/comparing/comparison';
import { type Difference, type Rules, unlike } from '../../equality/difference';
import { explainDifference } from '../../equality/explaining/explain';
import { explainLeaf } from '../../equality/explaining/explain-leaf';
import { samePrimitive } from '../../equality/parts';
import { MATCH } from '../../equality/verdict';
import { refuseUncalled } from '../../shared/factory';
import { isForeignMatcher } from '../../value/foreign-matchers';
import { REGEXP } from '../../value/kinds';
import { isObjectLike } from '../../value/read';
import { kindOf } from '../../value/type-of';
import { isMatcher, type Matcher } from '../matcher';
import { builtIn } from './built-in';
import { evaluate, explain } from './evaluate';
import { fromForeign } from './foreign';
import { MATCHED, type Outcome } from './outcome';
import { type OtherReading, twoReadings } from './two-readings';

/** Equality, with matchers allowed anywhere in the expected value. */
export const EXACT: Rules = /* @__PURE__ */ rulesFor('exact');
/** The same for a value that was given where a matcher could stand, in which a RegExp has two readings. */
export const BARE: Rules = /* @__PURE__ */ rulesFor('bare');
/** The same, where a plain object allows more keys than it names. */
export const PARTIAL: Rules = /* @__PURE__ */ rulesFor('partial');
/** For two actual values, in which a matcher is a value like any other. */
export const AS_VALUES: Rules = /* @__PURE__ */ rulesFor('values');

export function equal(actual: unknown, expected: unknown, rules: Rules): Outcome {
  if (samePrimitive(actual, expected)) return MATCHED;
  if (!isObjectLike(expected) && !rules.leniency) {
    const leaf = unlike(actual, expected);
    return { verdict: leaf.verdict, explain: (report) => explainLeaf(leaf, report) };
  }
  const comparison = new Comparison(rules);
  return outcomeFrom(comparison, comparison.compare(actual, expected));
}

export function equalInAnyOrder(actual: readonly unknown[], expected: readonly unknown[]): Outcome {
  const comparison = new Comparison(BARE);
  return outcomeFrom(comparison, comparison.compareInAnyOrder(actual, expected));
}

export function equalityMatcher<T, Proven = unknown>(expected: unknown, rules: Rules): Matcher<T, Proven> {
  return builtIn(
    () => print(expected),
    (actual) => equal(actual, expected, rules),
  );
}

export function outcomeFrom(comparison: Comparison, difference: Difference | undefined): Outcome {
  if (!difference) return MATCHED;
  return {
    verdict: difference.verdict,
    explain: (report) => explainDifference(comparison, difference, report),
  };
}

function rulesFor(mode: 'exact' | 'bare' | 'partial' | 'values'): Rules {
  return {
    partial: mode === 'partial',
    asValues: mode === 'values',
    isMatcher: (expected) => mode !== 'values' && standsForValues(expected, mode !== 'exact'),
    evaluate: (expected, actual) => evaluate(nestedMatcher(expected), actual),
    explain: (expected, actual, outcome, report) =>
      explain({ matcher: nestedMatcher(expected), actual, outcome: outcome as Outcome }, report),
  };
}

function standsForValues(expected: object, orPattern: boolean): boolean {
  refuseUncalled(expected);

  // Every object of an expected value comes through here, so three plain reads rule most out.
  const { describeMismatch, asymmetricMatch, test } = expected as Record<string, unknown>;
  if ((describeMismatch ?? asymmetricMatch ?? test) === undefined) return false;
  return isMatcher(expected) || isForeignMatcher(expected) || (orPattern && kindOf(expected) === REGEXP);
}

function nestedMatcher(expected: object): Matcher {
  if (isMatcher(expected)) return expected;
  if (kindOf(expected) === REGEXP) return barePattern(expected as RegExp);
  return fromForeign(expected, (actual, wanted) => equal(actual, wanted, EXACT).verdict === MATCH);
}

/** A RegExp stands for an equal one, but may have been meant to search a string. */
function barePattern(pattern: RegExp): Matcher {
  const searching = (text: string): OtherReading => ({
    matches: () => text.search(new RegExp(pattern)) >= 0,
    found: () => `was ${print(text)}, which is no RegExp, but in which ${print(pattern)} is found`,
    hint: () =>
      `write matchesPattern(${print(pattern)}) to search text, or equalTo(…) to mean the RegExp itself.`,
  });
  return builtIn(
    () => print(pattern),
    (actual) =>
      twoReadings(equal(actual, pattern, EXACT), () =>
        typeof actual === 'string' ? searching(actual) : undefined,
      ),
  );
}
