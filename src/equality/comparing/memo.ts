import type { Difference } from '../difference';
import { MISMATCH } from '../verdict';

/** Most first keys go with only one second key, which then needs no map of its own. */
interface Row<T> {
  readonly other: unknown;
  value: T;
  more: Map<unknown, T> | undefined;
}

/** A map keyed by two values. */
export class PairMap<T> {
  /** How many times a value was set. */
  size = 0;
  readonly #rows = new Map<unknown, Row<T>>();

  get(one: unknown, other: unknown): T | undefined {
    const row = this.#rows.get(one);
    return row && (row.other === other ? row.value : row.more?.get(other));
  }

  set(one: unknown, other: unknown, value: T): void {
    const row = this.#rows.get(one);
    if (!row) this.#rows.set(one, { other, value, more: undefined });
    else if (row.other === other) row.value = value;
    else (row.more ??= new Map()).set(other, value);
    this.size++;
  }
}

interface Entry {
  result: Difference | null | undefined;
  readonly derived: boolean;
}

/**
 * The results for pairs of objects; `null` is "equal". A pair that is still being compared counts as equal,
 * which is what ends a cycle. Results that lean on that are void if the pair then differs, so they can be undone.
 */
export class Memo {
  /** How many results were set in vain. */
  undone = 0;
  readonly #entries = new PairMap<Entry>();
  readonly #log: Entry[] = [];

  get(actual: unknown, expected: object, derived: boolean): Difference | null | undefined {
    const entry = this.#entries.get(actual, expected);
    // Inside a getter's result fewer getters are followed, so "equal" says less there.
    return entry?.derived && !derived ? undefined : entry?.result;
  }

  set(actual: object, expected: object, derived: boolean, result: Difference | null): void {
    const entry = { result, derived };
    this.#entries.set(actual, expected, entry);
    this.#log.push(entry);
  }

  get mark(): number {
    return this.#log.length;
  }

  /** Forgets what was set since the mark, but for definite differences, which hold whatever was assumed. */
  undo(mark: number): void {
    this.undone += this.mark - mark;
    for (const entry of this.#log.splice(mark)) {
      if (entry.result?.verdict !== MISMATCH) entry.result = undefined;
    }
  }
}
