import {
  ABOUT_PROMISES,
  ABOUT_TRUTH,
  builtIn,
  CANNOT_JUDGE,
  describe,
  evaluate,
  isList,
  isMatcher,
  isThenable,
  type Items,
  listReading,
  MATCH,
  type Matcher,
  type OtherReading,
  type Outcome,
  readItem,
  refuseUncalled,
  toMatcher,
  traitsOf,
  twoReadings,
} from '../../src/core';
import { collectionMatcher, type ItemsJudge } from './collection-matcher';

/** A value or a matcher for an item. One that is about truth cannot judge a promise, as from `list.map(async …)`. */
export function forItem(expected: unknown): unknown {
  refuseUncalled(expected);
  if (!isMatcher(expected)) return expected;
  const traits = traitsOf(expected);
  if (!(traits & ABOUT_TRUTH) || traits & ABOUT_PROMISES) return expected;
  const unawaited: Outcome = {
    verdict: CANNOT_JUDGE,
    explain(report) {
      report.found(() => 'was a promise');
      report.hint('await the items with Promise.all, or write isPromise() if they are meant to be promises.');
    },
  };
  return builtIn(
    () => describe(expected),
    (item) => (isThenable(item) ? unawaited : evaluate(expected, item)),
  );
}

export function itemMatcher(expected: unknown): Matcher {
  return toMatcher(forItem(expected));
}

/**
 * A matcher of the items that `caller` takes as its arguments, any of which may be one list by mistake. `judgeFor`
 * gives the way to judge a collection by some arguments.
 */
export function listedItemsMatcher<T>(
  caller: string,
  text: () => string,
  expected: readonly unknown[],
  judgeFor: (expected: readonly unknown[]) => ItemsJudge,
): Matcher<T> {
  const judge = judgeFor(expected);
  if (expected.length !== 1 || !isList(expected[0])) return collectionMatcher(text, judge);
  return collectionMatcher(text, (items, actual) => {
    const spread = (list: unknown[]): boolean => judgeFor(list)(items, actual).verdict === MATCH;
    const outcome = judge(items, actual);
    const reading = listReading(caller, expected, () => items.list, spread);
    return twoReadings(withHint(outcome, items, reading), () => reading);
  });
}

/** Even where neither reading matches, the slip is worth naming. */
function withHint(outcome: Outcome, items: Items, reading: OtherReading | undefined): Outcome {
  const { verdict, explain } = outcome;
  if (verdict === MATCH || !explain || !reading) return outcome;
  return {
    verdict,
    explain(report) {
      explain(report);
      if (!isList(readItem(items.list, 0))) report.hint(reading.hint());
    },
  };
}
