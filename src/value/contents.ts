/** What an object consists of. Comparing, hashing, explaining and printing all read an object through this. */
export type Contents = OnePrimitive | Sequence | SetItems | Entries | Fields | Opaque | DomNode | Substitute;

export interface OnePrimitive {
  readonly shape: 'primitive';
  readonly value: unknown;
}

export interface Sequence {
  readonly shape: 'sequence';
  readonly items: ArrayLike<unknown>;
  /** Whether the option `anyOrder` applies. It does for arrays, but not for bytes. */
  readonly allowsAnyOrder?: boolean;
}

export interface SetItems {
  readonly shape: 'set';
  readonly items: ReadonlySet<unknown>;
}

export interface Entries {
  readonly shape: 'map';
  readonly entries: ReadonlyMap<unknown, unknown>;
  /** Whether the order of the keys counts. */
  readonly isOrdered?: boolean;
}

export interface Fields {
  readonly shape: 'fields';
  readonly keys: readonly PropertyKey[];
}

/** An object whose content cannot be read, or not at once. */
export interface Opaque {
  readonly shape: 'opaque';
  /** The properties that can be read at once, such as a Blob's size. Messages show the first three. */
  readonly keys: readonly PropertyKey[];
  /** What follows if those properties agree. For example, two functions differ, and two empty Blobs are equal. */
  readonly rest: 'different' | 'unknown' | 'empty';
}

/** Only the DOM can compare markup, so a node is its own shape. */
export interface DomNode {
  readonly shape: 'node';
}

/** The object that a handler's `data` gave. It is read in place of the value. */
export interface Substitute {
  readonly shape: 'substitute';
  readonly value: object;
}

const ordered = new WeakSet<object>();

/** Marks a new Map whose order counts, or a new array whose order counts even under `anyOrder`. */
export function keepingOrder<T extends unknown[] | Map<unknown, unknown>>(collection: T): T {
  ordered.add(collection);
  return collection;
}

export function keepsOrder(collection: object): boolean {
  return ordered.has(collection);
}
