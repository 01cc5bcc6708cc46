import { equalInAnyOrder, print } from '../../src/core';
import type { ItemsJudge } from './collection-matcher';
import { forItem } from './item-arguments';
import { itemList, withItems } from './item-list';

export function inAnyOrderText(expected: readonly unknown[]): string {
  return `a collection of ${print(expected)} in any order`;
}

export function anyOrderJudge(expected: readonly unknown[]): ItemsJudge {
  const wanted = expected.map(forItem);
  return (items) => withItems(items, equalInAnyOrder(itemList(items), wanted));
}
