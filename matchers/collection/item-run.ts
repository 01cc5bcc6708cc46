import {
  brief,
  checkPart,
  type Evaluation,
  every,
  explainAllMatched,
  type Items,
  type Matcher,
  MISMATCH,
  type Outcome,
  plural,
  print,
  readItem,
  requireSome,
  saying,
  toMatcher,
} from '../../src/core';
import { collectionMatcher, withListHint } from './collection-matcher';

export function itemRun<T>(
  caller: string,
  where: string,
  expected: readonly unknown[],
  startOf: (items: Items) => number,
): Matcher<T> {
  requireSome(caller, expected);
  const matchers = expected.map((item) => toMatcher(item));
  const judge = (items: Items): Outcome => {
    if (!items.reach(matchers.length - 1)) {
      return saying(
        MISMATCH,
        () => `was ${brief(items.list)}, which has only ${plural(items.list.length, 'item')}`,
      );
    }
    const start = startOf(items);
    const parts: Evaluation[] = [];
    return every(
      (index) =>
        index < matchers.length
          ? (parts[index] = checkPart(matchers[index], readItem(items.list, start + index), start + index))
          : undefined,
      (report) => explainAllMatched(items.list, parts, report),
    );
  };
  return collectionMatcher(
    () => `a collection ${where} with ${print(expected)}`,
    (items) => withListHint(caller, expected, items, judge(items)),
  );
}
