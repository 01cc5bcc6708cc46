import { type Phrase, phrase } from '../../src/description/phrase';
import { showActual, showContext } from '../../src/description/printing/print';
import { CANNOT_JUDGE, MISMATCH } from '../../src/equality/verdict';
import type { Outcome } from '../../src/matcher/judging/outcome';
import { compareOrder, familyOf } from '../order/ordering';
import type { Items } from './items';

export interface KeyOrder {
  /** Whether a key has a place in the order at all. */
  readonly hasOrder: (key: unknown) => boolean;
  /** As for `sort`. It gives NaN if the two keys have no order. */
  readonly compare: (one: unknown, other: unknown) => number;
}

const ASCENDING: KeyOrder = { hasOrder: (key) => familyOf(key) !== undefined, compare: compareOrder };

interface Sorting {
  /** One key for each item. */
  readonly keys: readonly unknown[];
  readonly order?: KeyOrder;
  /** The step from an item to its key, for messages. */
  readonly keyStep?: PropertyKey | (() => string);
}

export function judgeSorted(
  items: Items,
  { keys, order: { hasOrder, compare } = ASCENDING, keyStep }: Sorting,
): Outcome {
  const outOfOrder: number[] = [];
  // Without this, a single item that has no order would pass, as it would with a misspelt key.
  const withoutOrder = keys.length > 0 && !hasOrder(keys[0]) ? [0] : [];
  for (let index = 1; index < keys.length; index++) {
    const order = compare(keys[index - 1], keys[index]);
    if (order > 0) outOfOrder.push(index);
    else if (Number.isNaN(order)) withoutOrder.push(index);
  }
  if (outOfOrder.length + withoutOrder.length === 0) return items.matched();
  const [indexes, relation] =
    outOfOrder.length > 0 ? [outOfOrder, 'out of order after'] : [withoutOrder, 'which has no order with'];
  const remark = (index: number): Phrase =>
    index > 0 ? phrase`${relation} ${showContext(keys[index - 1])}` : 'which has no order';
  return {
    verdict: outOfOrder.length > 0 ? MISMATCH : CANNOT_JUDGE,
    explain(report) {
      for (const index of indexes) {
        report
          .at(index)
          .at(keyStep)
          .add(() => phrase`was ${showActual(keys[index])}, ${remark(index)}`);
      }
    },
  };
}
