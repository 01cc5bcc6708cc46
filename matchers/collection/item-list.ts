import {
  isThrown,
  type Items,
  MATCH,
  type Outcome,
  print,
  readItems,
  requireSync,
  saying,
} from '../../src/core';

/** All the items, as a plain array. One whose getter threw is a `Thrown`. */
export function itemList(items: Items): unknown[] {
  items.reach(Infinity);
  return readItems(items.list);
}

/** Lets a match show the items to `not`, since an iterator cannot be printed once it is read. */
export function withItems(items: Items, outcome: Outcome): Outcome {
  return outcome.verdict === MATCH ? saying(MATCH, () => `was ${print(items.list)}`) : outcome;
}

/** The key of each item, or the items themselves if there is no `keyOf`. */
export function keysOf(list: unknown[], caller: string, keyOf?: (item: never) => unknown): unknown[] {
  if (!keyOf) return list;
  return list.map((item) => {
    const key = isThrown(item) ? item : keyOf(item as never);
    requireSync(key, `The key function of ${caller}()`);
    return key;
  });
}
