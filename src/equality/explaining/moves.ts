/** An item that belongs at another index. In a swap, the item at that index belongs at this one's. */
export interface Move {
  readonly from: number;
  readonly to: number;
  readonly isSwap: boolean;
}

/**
 * A few moves that put a list in order. `targets` has the index at which each item belongs. The items that no move names keep their
 * order, and fill the places that are left.
 */
export function movesFor(targets: readonly number[]): Move[] {
  const staying = longestRunInOrder(targets, mayStay(targets));
  return targets.flatMap((to, from) => {
    const isSwap = targets[to] === from;
    return (isSwap ? from < to : !staying.has(from)) ? [{ from, to, isSwap }] : [];
  });
}

/** The indexes of the items that are neither swapped nor at their place, and that need not pass an item which is at its place. */
function mayStay(targets: readonly number[]): number[] {
  let placed = 0;
  const placedBefore = targets.map((to, from) => (placed += Number(to === from)));
  return [...targets.keys()].filter(
    (from) => targets[targets[from]] !== from && placedBefore[from] === placedBefore[targets[from]],
  );
}

/** The largest set of these indexes whose targets rise. */
function longestRunInOrder(targets: readonly number[], candidates: readonly number[]): Set<number> {
  // `ends[n]` is the index with the lowest target that ends a rising run of n + 1 items.
  const ends: number[] = [];
  const previous = new Map<number, number | undefined>();
  for (const index of candidates) {
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (targets[ends[middle]] < targets[index]) low = middle + 1;
      else high = middle;
    }
    previous.set(index, ends[low - 1]);
    ends[low] = index;
  }
  const run = new Set<number>();
  for (let index = ends.at(-1); index !== undefined; index = previous.get(index)) run.add(index);
  return run;
}
