import { diffArrays } from 'diff';

const MAX_EDITS = 200;
/** Aligning needs several numbers for each item between the first and the last change, on both sides. */
const MAX_ALIGNED = 2_500_000;

/** A stretch in which two sequences differ: where it starts in each, and how many items of each it takes. */
export type Hunk = readonly [
  actualStart: number,
  actualCount: number,
  expectedStart: number,
  expectedCount: number,
];

/**
 * Finds the stretches that differ, so that an insertion does not make all that follows differ too. If that
 * would take many edits or much more than a linear pass, all between the common ends is one stretch.
 */
export function align(
  actualLength: number,
  expectedLength: number,
  same: (actual: number, expected: number) => boolean,
  maxEdits = MAX_EDITS,
): Hunk[] {
  let [start, actualEnd, expectedEnd] = [0, actualLength, expectedLength];
  while (start < actualEnd && start < expectedEnd && same(start, start)) start++;
  while (start < actualEnd && start < expectedEnd && same(actualEnd - 1, expectedEnd - 1)) {
    actualEnd--;
    expectedEnd--;
  }
  const whole: Hunk = [start, actualEnd - start, start, expectedEnd - start];
  // A lone item on each side is known to differ.
  if (whole[1] * whole[3] <= 1 || whole[1] + whole[3] > MAX_ALIGNED) return [whole];

  let budget = 2 * (whole[1] + whole[3]) + (maxEdits * maxEdits) / 2;
  const isSameWithinBudget = (actual: number, expected: number): boolean =>
    budget-- > 0 && same(actual, expected);
  if (Math.min(whole[1], whole[3]) > 4 * maxEdits && !sharesSamples(whole, isSameWithinBudget, maxEdits)) {
    return [whole];
  }
  const changes = diffArrays(indexes(start, expectedEnd), indexes(start, actualEnd), {
    comparator: (expected, actual) => isSameWithinBudget(actual, expected),
    maxEditLength: maxEdits,
  });
  if (!changes || budget < 0) return [whole];

  const hunks: Hunk[] = [];
  let [actual, expected, added, removed] = [start, start, 0, 0];
  for (const change of [...changes, { count: 0, added: false, removed: false }]) {
    if (change.added) added += change.count;
    else if (change.removed) removed += change.count;
    else {
      if (added + removed > 0) hunks.push([actual, added, expected, removed]);
      [actual, expected, added, removed] = [
        actual + added + change.count,
        expected + removed + change.count,
        0,
        0,
      ];
    }
  }
  return hunks;
}

/** Whether any of a few items of a long stretch has its equal within reach. If not, a full search would be in vain. */
function sharesSamples(
  [start, count, , expectedCount]: Hunk,
  same: (actual: number, expected: number) => boolean,
  reach: number,
): boolean {
  return [1, 2, 3, 4, 5].some((sixth) => {
    const at = start + Math.floor((count * sixth) / 6);
    return indexes(Math.max(at - reach, start), Math.min(at + reach + 1, start + expectedCount)).some(
      (other) => same(at, other),
    );
  });
}

/** The whole numbers from `start` up to `end`, without `end`. */
export function indexes(start: number, end: number): number[] {
  const list: number[] = [];
  for (let index = start; index < end; index++) list.push(index);
  return list;
}
