import {
  attempt,
  builtIn,
  isIterable,
  isThrown,
  type Items,
  itemsOf,
  type Matcher,
  type Misfit,
  type Outcome,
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

export type ItemsJudge = (items: Items, actual: unknown) => Outcome;

/** A matcher of any iterable but a string, which cannot judge anything else, or one that throws when read. */
export function collectionMatcher<T>(text: () => string, judge: ItemsJudge): Matcher<T> {
  return builtIn(text, (actual) => judgeItems(actual, judge));
}

export function judgeItems(actual: unknown, judge: ItemsJudge): Outcome {
  if (!isIterable(actual)) return wrongType(actual, 'a collection', 'isArray()');
  const items = attempt(() => itemsOf(actual));
  if (isThrown(items)) return threwWhenRead(items.error);
  const outcome = judge(items, actual);
  return items.failure ? threwWhenRead(items.failure.error) : outcome;
}
