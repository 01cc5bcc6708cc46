import type { Rules } from '../difference';
import type { Place } from '../lenient/place';
import { Hasher, MAX_HASH_DEPTH } from './hash';

export interface Partition {
  /** Ascending indexes of values that may be equal. They can be gone through once. */
  readonly groups: Iterable<number[]>;
  /** Whether a value may also match one in another group. */
  readonly wild: boolean;
  /** The indexes of those that may. */
  readonly wildOnes: ReadonlySet<number>;
}

/**
 * Sorts values into groups of likely equals, in linear time. The hash starts shallow, which is cheap and
 * usually enough, and goes deeper only for the groups that still have more than `small` values.
 */
export function partition(values: readonly unknown[], rules: Rules, small: number, place?: Place): Partition {
  const wildOnes = new Set<number>();
  const hasher = new Hasher(rules);
  // Each group is a linked list in one typed array: an array for each would keep the collector busy.
  const next = new Int32Array(values.length);
  const firsts: number[] = [];
  const members = (first: number): number[] => {
    const group = [first];
    for (let index = next[first]; index > 0; index = next[index]) group.push(index);
    return group;
  };
  const split = (indexes: Iterable<number>, depth: number): void => {
    const lastWithHash = new Map<number, number>();
    const starts: number[] = [];
    hasher.truncated = false;
    for (const index of indexes) {
      hasher.wild = false;
      const hash = hasher.hash(values[index], depth, place);
      if (hasher.wild) wildOnes.add(index);
      const last = lastWithHash.get(hash);
      if (last === undefined) starts.push(index);
      else next[last] = index;
      next[index] = 0;
      lastWithHash.set(hash, index);
    }
    const deeper = (hasher.truncated as boolean) && depth < MAX_HASH_DEPTH;
    for (const first of starts) {
      const group = deeper ? members(first) : [];
      if (group.length > small) split(group, depth * 2);
      else firsts.push(first);
    }
  };
  split(values.keys(), 1);
  function* groups(): Generator<number[]> {
    for (const first of firsts) yield members(first);
  }
  return { groups: groups(), wild: wildOnes.size > 0, wildOnes };
}
