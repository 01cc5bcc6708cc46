import type { PathsAhead } from '../paths-ahead';
import type { EqualitySettings } from '../settings';
import { Hasher, type HashNotes, MAX_HASH_DEPTH } from './hash';

export interface Partition {
  /** The indexes of the values that may be equal, group by group. It can be iterated only once. */
  readonly groups: Iterable<number[]>;
  /** The indexes of the values that may also match a value in another group. */
  readonly needFullSearch: ReadonlySet<number>;
  /** A quick test for two values of one group. It is false if their numbers are too far apart for the tolerance. */
  readonly mayBeClose: (one: number, other: number) => boolean;
}

/**
 * Sorts values into groups of likely equals, in linear time. The hash starts shallow, which is cheap and usually
 * enough. It goes deeper only for the groups that still have more than `smallGroup` values.
 */
export function partition(
  values: readonly unknown[],
  settings: EqualitySettings,
  smallGroup: number,
  pathsAhead?: PathsAhead,
): Partition {
  const hasher = new Hasher(settings);
  const needFullSearch = new Set<number>();
  const ranges = settings.tolerance && new SumRanges(values.length);
  // Each group is a linked list in one typed array. An array for each group would keep the garbage collector busy.
  const nextInGroup = new Int32Array(values.length);
  const groupStarts: number[] = [];
  const groupFrom = (start: number): number[] => {
    const group = [start];
    for (let index = nextInGroup[start]; index > 0; index = nextInGroup[index]) group.push(index);
    return group;
  };

  const splitByHash = (indexes: Iterable<number>, depth: number): void => {
    const lastWithHash = new Map<number, number>();
    const starts: number[] = [];
    let canGoDeeper = false;
    for (const index of indexes) {
      const hash = hasher.hash(values[index], depth, pathsAhead);
      if (hasher.notes.needsFullSearch) needFullSearch.add(index);
      canGoDeeper ||= hasher.notes.isTruncated && depth < MAX_HASH_DEPTH;
      ranges?.set(index, hasher.notes);
      const last = lastWithHash.get(hash);
      if (last === undefined) starts.push(index);
      else nextInGroup[last] = index;
      nextInGroup[index] = 0;
      lastWithHash.set(hash, index);
    }
    for (const start of starts) {
      const group = canGoDeeper ? groupFrom(start) : [];
      if (group.length > smallGroup) splitByHash(group, depth * 2);
      else groupStarts.push(start);
    }
  };
  splitByHash(values.keys(), 1);

  function* groups(): Generator<number[]> {
    for (const start of groupStarts) {
      const group = groupFrom(start);
      if (ranges && group.length > smallGroup) yield* ranges.split(group);
      else yield group;
    }
  }
  return {
    groups: groups(),
    needFullSearch: hasher.metGetterNamedByLiteral ? new Set(values.keys()) : needFullSearch,
    mayBeClose: (one, other) => ranges?.overlap(one, other) ?? true,
  };
}

/** For each value under a tolerance, the range in which the sum of a matching value's numbers must lie. */
class SumRanges {
  readonly #sums: Float64Array;
  readonly #margins: Float64Array;

  constructor(count: number) {
    this.#sums = new Float64Array(count);
    this.#margins = new Float64Array(count);
  }

  set(index: number, { sum, margin }: HashNotes): void {
    const hasOverflowed = !Number.isFinite(sum + margin);
    this.#sums[index] = hasOverflowed ? 0 : sum;
    this.#margins[index] = hasOverflowed ? Infinity : margin;
  }

  overlap(one: number, other: number): boolean {
    return Math.abs(this.#sums[one] - this.#sums[other]) <= this.#margins[one] + this.#margins[other];
  }

  /** Splits a group wherever there is a gap between its ranges. Each part is sorted, so that partners are near. */
  *split(group: number[]): Generator<number[]> {
    const sums = this.#sums;
    const startOf = (index: number): number => sums[index] - this.#margins[index];
    const bySum = (one: number, other: number): number => sums[one] - sums[other];
    let run: number[] = [];
    let end = -Infinity;
    for (const index of group.sort((one, other) => startOf(one) - startOf(other) || 0)) {
      if (run.length > 0 && startOf(index) > end) {
        yield run.sort(bySum);
        run = [];
      }
      run.push(index);
      end = Math.max(end, sums[index] + this.#margins[index]);
    }
    yield run.sort(bySum);
  }
}
