import {
  equalInAnyOrder,
  type Items,
  type Matcher,
  type Outcome,
  print,
  refuseUncalled,
} from '../../src/core';
import { collectionMatcher } from './collection-matcher';
import { itemList, withItems } from './item-list';

export function anyOrderMatcher<T>(
  expected: readonly unknown[],
  finish: (items: Items, outcome: Outcome) => Outcome,
): Matcher<T> {
  expected.forEach(refuseUncalled);
  return collectionMatcher(
    () => `a collection of ${print(expected)} in any order`,
    (items) => finish(items, withItems(items, equalInAnyOrder(itemList(items), expected))),
  );
}
