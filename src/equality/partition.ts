import type { Rules } from './difference';
import { Hasher } from './hash';

const MAX_HASH_DEPTH = 128;

export interface Partition {
  /** Ascending indexes of values that may be equal. */
  readonly groups: number[][];
  /** Whether a value may also match one in another group. */
  readonly wild: boolean;
}

/**
 * Sorts values into groups of likely equals, in linear time. The hash starts shallow, which is cheap and
 * usually enough, and goes deeper only for the groups that still have more than `small` values.
 */
export function partition(values: readonly unknown[], rules: Rules, small: number): Partition {
  const hasher = new Hasher(rules);
  const groups: number[][] = [];
  const split = (indexes: Iterable<number>, depth: number): void => {
    const byHash = new Map<number, number[]>();
    hasher.truncated = false;
    for (const index of indexes) {
      const hash = hasher.hash(values[index], depth);
      const group = byHash.get(hash);
      if (group) group.push(index);
      else byHash.set(hash, [index]);
    }
    const deeper = (hasher.truncated as boolean) && depth < MAX_HASH_DEPTH;
    for (const group of byHash.values()) {
      if (deeper && group.length > small) split(group, depth * 2);
      else groups.push(group);
    }
  };
  split(values.keys(), 1);
  return { groups, wild: hasher.wild };
}
