import type { EqualitySettings } from '../settings';
import { Hasher, MAX_HASH_DEPTH } from './hash';

const FIRST_DEPTH = 4;
/** Up to this many values that hash alike are quicker to try than to hash again. */
const FEW_ALIKE = 4;

/** Some of the values, by index, sorted by their hash down to one depth. */
interface Level {
  readonly depth: number;
  readonly all: readonly number[];
  readonly byHash: Map<number, number[]>;
  /** The values that a value with any hash may match. */
  readonly needFullSearch: number[];
  /** For a hash that many share, those values at twice the depth. */
  readonly deeper: Map<number, Level>;
}

/** Finds the few values of a list that a given value could equal. It is valid only while the values do not change. */
export class ValueIndex {
  readonly #hasher: Hasher;
  readonly #top: Level;

  constructor(
    private readonly values: readonly unknown[],
    settings: EqualitySettings,
  ) {
    this.#hasher = new Hasher(settings);
    this.#top = this.#levelOf([...values.keys()], FIRST_DEPTH);
  }

  /** Gives the index of each candidate in turn, and nothing past the last. All other values are sure to mismatch. */
  candidatesFor(value: unknown): (turn: number) => number | undefined {
    const groups = this.#groupsFor(value, this.#top);
    return (turn) => {
      let rest = turn;
      for (const group of groups) {
        if (rest < group.length) return group[rest];
        rest -= group.length;
      }
      return undefined;
    };
  }

  #groupsFor(value: unknown, level: Level): (readonly number[])[] {
    const { depth, needFullSearch, deeper } = level;
    const hash = this.#hashOf(value, depth);
    if (hash === undefined) return [level.all];
    const alike = level.byHash.get(hash) ?? [];
    if (alike.length <= FEW_ALIKE || !this.#hasher.notes.isTruncated || depth >= MAX_HASH_DEPTH) {
      return [alike, needFullSearch];
    }
    const next = deeper.get(hash) ?? this.#levelOf(alike, depth * 2);
    deeper.set(hash, next);
    return [...this.#groupsFor(value, next), needFullSearch];
  }

  #levelOf(all: readonly number[], depth: number): Level {
    const level: Level = { depth, all, byHash: new Map(), needFullSearch: [], deeper: new Map() };
    for (const index of all) {
      const hash = this.#hashOf(this.values[index], depth);
      const group = hash === undefined ? level.needFullSearch : level.byHash.get(hash);
      if (group) group.push(index);
      else level.byHash.set(hash as number, [index]);
    }
    return level;
  }

  #hashOf(value: unknown, depth: number): number | undefined {
    const hash = this.#hasher.hash(value, depth);
    return this.#hasher.notes.needsFullSearch ? undefined : hash;
  }
}
