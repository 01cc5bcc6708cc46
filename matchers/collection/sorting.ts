import { type Phrase, phrase } from '../../src/description/phrase';
import { showActual, showContext } from '../../src/description/printing/print';
import { CANNOT_JUDGE, MISMATCH } from '../../src/equality/verdict';
import type { Outcome } from '../../src/matcher/judging/outcome';
import { compareOrder, familyOf } from '../order/ordering';
import type { Items } from './items';

interface Sorting {
  /** One key for each item. */
  readonly keys: readonly unknown[];
  readonly compare?: (one: unknown, other: unknown) => number;
  readonly isDescending?: boolean;
  /** The step from an item to its key, for messages. */
  readonly keyStep?: PropertyKey | (() => string);
}

export function judgeSorted(items: Items, { keys, compare, isDescending, keyStep }: Sorting): Outcome {
  const outOfOrder: number[] = [];
  // Without this, a single item that has no order would pass, as it would with a misspelt key.
  const withoutOrder = !compare && keys.length > 0 && !familyOf(keys[0]) ? [0] : [];
  for (let index = 1; index < keys.length; index++) {
    const order = (compare ?? compareOrder)(keys[index - 1], keys[index]) * (isDescending ? -1 : 1);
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
