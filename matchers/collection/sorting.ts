import { CANNOT_JUDGE, MATCHED, MISMATCH, type Outcome, print, type Report } from '../../src/core';
import { compareOrder, familyOf } from '../order/ordering';

export function judgeSorted(
  keys: readonly unknown[],
  compare: (one: unknown, other: unknown) => number,
  place: (report: Report, index: number) => Report,
  sign = 1,
): Outcome {
  const wrong: number[] = [];
  // A first item with no order of its own would otherwise pass when it is alone, as with a misspelt key.
  const unknown = compare === compareOrder && keys.length > 0 && !familyOf(keys[0]) ? [0] : [];
  for (let index = 1; index < keys.length; index++) {
    const order = compare(keys[index - 1], keys[index]) * sign;
    if (order > 0) wrong.push(index);
    else if (order !== order) unknown.push(index);
  }
  if (wrong.length + unknown.length === 0) return MATCHED;
  const [indexes, relation] =
    wrong.length > 0 ? [wrong, 'out of order after'] : [unknown, 'which has no order with'];
  return {
    verdict: wrong.length > 0 ? MISMATCH : CANNOT_JUDGE,
    explain(report) {
      for (const index of indexes) {
        place(report, index).add(
          () =>
            `was ${print(keys[index])}, ${index > 0 ? `${relation} ${print(keys[index - 1])}` : 'which has no order'}`,
        );
      }
    },
  };
}
