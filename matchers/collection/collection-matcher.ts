import {
  ARRAY,
  attempt,
  builtIn,
  checkPart,
  type Evaluations,
  isIterable,
  isThrown,
  type Items,
  itemsOf,
  kindOf,
  MATCH,
  type Matcher,
  type Misfit,
  type Outcome,
  readItem,
  type Specific,
  threwWhenRead,
  wrongType,
} from '../../src/core';

/** As `Judged`, for a union of items that must all be there. One that cannot be a `C` stands alone, so that it is an error. */
export type JudgedItems<V, C> = [V] extends [C]
  ? C
  : [Misfit<V, C>] extends [never]
    ? Specific<V, C>
    : Misfit<V, C>;

/** A matcher of any iterable but a string, which cannot judge anything else, or one that throws when read. */
export function collectionMatcher<T>(
  text: () => string,
  judge: (items: Items, actual: unknown) => Outcome,
): Matcher<T> {
  return builtIn(text, (actual) => judgeItems(actual, judge));
}

export function judgeItems(actual: unknown, judge: (items: Items, actual: unknown) => Outcome): Outcome {
  if (!isIterable(actual)) return wrongType(actual, 'a collection', 'isArray()');
  const items = attempt(() => itemsOf(actual));
  if (isThrown(items)) return threwWhenRead(items.error);
  const outcome = judge(items, actual);
  return items.failure ? threwWhenRead(items.failure.error) : outcome;
}

/** Checks each item in turn, reading no more of them than are asked for. */
export function itemChecks(items: Items, matcher: Matcher): Evaluations {
  return (index) => (items.reach(index) ? checkPart(matcher, readItem(items.list, index), index) : undefined);
}

/** Adds a hint to a failure if one list was passed where its items were meant. */
export function withListHint(
  caller: string,
  expected: readonly unknown[],
  items: Items,
  outcome: Outcome,
): Outcome {
  const { verdict, explain } = outcome;
  const kind = expected.length === 1 ? kindOf(expected[0]) : undefined;
  if (verdict === MATCH || !explain || !(kind === ARRAY || kind?.members)) return outcome;
  return {
    verdict,
    explain(report) {
      explain(report);
      if (kindOf(readItem(items.list, 0)) === kind) return;
      report.hint(`a list was passed as one item: write ${caller}(...list).`);
    },
  };
}
