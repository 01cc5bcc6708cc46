/** Most first keys go with only one second key, which then needs no Map of its own. */
interface Row<T> {
  readonly second: unknown;
  value: T;
  more: Map<unknown, T> | undefined;
}

/** A map that is keyed by two values. */
export class PairMap<T> {
  /** How many times a value was set. */
  writes = 0;
  readonly #rows = new Map<unknown, Row<T>>();

  get(first: unknown, second: unknown): T | undefined {
    const row = this.#rows.get(first);
    return row && (row.second === second ? row.value : row.more?.get(second));
  }

  set(first: unknown, second: unknown, value: T): void {
    const row = this.#rows.get(first);
    if (!row) this.#rows.set(first, { second, value, more: undefined });
    else if (row.second === second) row.value = value;
    else (row.more ??= new Map()).set(second, value);
    this.writes++;
  }
}
