import {
  brief,
  checkPart,
  everyPart,
  type Items,
  type Matcher,
  MISMATCH,
  type Outcome,
  plural,
  print,
  readItem,
  requireSome,
  saying,
} from '../../src/core';
import { itemMatcher, listedItemsMatcher } from './item-arguments';

/** A matcher of a run of items at one end of a collection. `startOf` gives where a run of some length starts. */
export function itemRun<T>(
  caller: string,
  where: string,
  expected: readonly unknown[],
  startOf: (items: Items, length: number) => number,
): Matcher<T> {
  return listedItemsMatcher(
    caller,
    () => `a collection ${where} with ${print(expected)}`,
    expected,
    (wanted) => {
      requireSome(caller, wanted);
      const matchers = wanted.map(itemMatcher);
      return (items) =>
        items.reach(matchers.length - 1)
          ? judgeRun(items, matchers, startOf(items, matchers.length))
          : saying(
              MISMATCH,
              () => `was ${brief(items.list)}, which has only ${plural(items.list.length, 'item')}`,
            );
    },
  );
}

function judgeRun(items: Items, matchers: readonly Matcher[], start: number): Outcome {
  return everyPart(items.list, matchers.length, (index) =>
    checkPart(matchers[index], readItem(items.list, start + index), start + index),
  );
}
