import type { Rules } from '../difference';
import { Hasher } from './hash';

/** Values that are alike further down than this are told apart by comparing them. */
const DEPTH = 6;

/** Finds, in a list of values, the few that one could equal. It holds only while none of them changes. */
export class ValueIndex {
  readonly #hasher: Hasher;
  readonly #size: number;
  readonly #byHash = new Map<number, number[]>();
  readonly #wild: number[] = [];

  constructor(values: readonly unknown[], rules: Rules) {
    this.#hasher = new Hasher(rules);
    this.#size = values.length;
    values.forEach((value, index) => {
      const hash = this.#hashOf(value);
      const group = hash === undefined ? this.#wild : this.#byHash.get(hash);
      if (group) group.push(index);
      else this.#byHash.set(hash as number, [index]);
    });
  }

  /** Gives the index of each candidate in turn, and nothing past the last. All other values are sure to mismatch. */
  candidatesFor(value: unknown): (turn: number) => number | undefined {
    const hash = this.#hashOf(value);
    if (hash === undefined) return (turn) => (turn < this.#size ? turn : undefined);
    const alike = this.#byHash.get(hash) ?? [];
    return (turn) => (turn < alike.length ? alike[turn] : this.#wild.at(turn - alike.length));
  }

  #hashOf(value: unknown): number | undefined {
    this.#hasher.wild = false;
    const hash = this.#hasher.hash(value, DEPTH);
    return this.#hasher.wild ? undefined : hash;
  }
}
