import { print } from '../../src/description/print';
import { refuseUncalled } from '../../src/matcher/arguments/uncalled';
import { equalInAnyOrder } from '../../src/matcher/judging/equal';
import type { Outcome } from '../../src/matcher/judging/outcome';
import type { Matcher } from '../../src/matcher/matcher';
import type { Items } from '../../src/value/items';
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
