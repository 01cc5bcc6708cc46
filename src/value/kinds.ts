import { ownKeys } from './read';

/**
 * What a kind of object is made of. Comparing, hashing, explaining and printing all read objects through
 * this, so a new kind needs only an entry in `BUILT_IN`.
 */
export interface Kind {
  /** Whether a subclass is a different type from its parent. */
  readonly byClass?: boolean;
  /** Only identity can make two equal. Otherwise they differ, or it is unknown whether they do. */
  readonly hidden?: 'different' | 'unknown';
  /** The one primitive that it holds. */
  content?(value: object): unknown;
  /** What is shown for it, where that is not its content. */
  text?(value: object): string;
  /** Its own test of equality. */
  equals?(value: object, other: object): boolean;
  /** What it holds in order. */
  items?(value: object): ArrayLike<unknown>;
  /** What it holds in any order. */
  members?(value: object): ReadonlySet<unknown>;
  /** What it holds by key. */
  entries?(value: object): ReadonlyMap<unknown, unknown>;
  /** The properties that count. */
  keys?(value: object): PropertyKey[];
}

/** The one primitive that is shown for a value, if its kind has one. */
export function textOf(kind: Kind, value: object): unknown {
  return kind.text?.(value) ?? kind.content?.(value);
}

export const PLAIN: Kind = { keys: ownKeys };
/** Also compared by its `equals` method, items and getters: see `equality/instance.ts`. */
export const INSTANCE: Kind = { byClass: true, keys: ownKeys };
export const ARRAY: Kind = { byClass: true, items: (array: unknown[]) => array };
export const TYPED_ARRAY: Kind = { items: (array: Uint8Array) => array };
export const FUNCTION: Kind = { hidden: 'different' };
export const PROMISE: Kind = { hidden: 'different' };
export const OPAQUE: Kind = { hidden: 'unknown', byClass: true };
export const REGEXP: Kind = { content: (pattern: RegExp) => `/${pattern.source}/${pattern.flags}` };

export const DATE: Kind = {
  content: (date: Date) => date.getTime(),
  text: (date: Date) => (isNaN(date.getTime()) ? 'Invalid Date' : date.toISOString()),
};

export const ERROR: Kind = {
  byClass: true,
  keys: (error) => [
    ...new Set(['name', 'message', 'cause', 'errors', ...ownKeys(error).filter((key) => key !== 'stack')]),
  ],
};

const BOXED: Kind = { content: (box) => box.valueOf() };
const BUFFER: Kind = { items: (buffer: ArrayBuffer) => new Uint8Array(buffer) };
const ADDRESS: Kind = { content: (address: URL) => address.toString() };

const NODE: Kind = {
  equals: (node: Node, other: Node) => node.isEqualNode(other),
  text: (node: Partial<Element>) =>
    node.outerHTML ??
    node.nodeValue ??
    Array.from(node.childNodes ?? [], (child) => NODE.text?.(child)).join(''),
};

/** By brand: the kind, and a member that tells the real class from one that only borrows its name. */
export const BUILT_IN: Readonly<Record<string, readonly [kind: Kind, member: string] | undefined>> = {
  Date: [DATE, 'getTime'],
  RegExp: [REGEXP, 'source'],
  Error: [ERROR, 'message'],
  Number: [BOXED, 'toFixed'],
  String: [BOXED, 'charAt'],
  Boolean: [BOXED, 'valueOf'],
  BigInt: [BOXED, 'valueOf'],
  Symbol: [BOXED, 'description'],
  URL: [ADDRESS, 'href'],
  URLSearchParams: [ADDRESS, 'getAll'],
  Set: [{ members: (set: Set<unknown>) => set }, 'has'],
  Map: [{ entries: (map: Map<unknown, unknown>) => map }, 'has'],
  Headers: [
    { entries: (all: Headers) => new Map(Array.from(all.keys(), (key) => [key, all.get(key)])) },
    'has',
  ],
  ArrayBuffer: [BUFFER, 'byteLength'],
  SharedArrayBuffer: [BUFFER, 'byteLength'],
  DataView: [
    { items: (view: DataView) => new Uint8Array(view.buffer, view.byteOffset, view.byteLength) },
    'buffer',
  ],
  Node: [NODE, 'isEqualNode'],
  WeakMap: [OPAQUE, 'has'],
  WeakSet: [OPAQUE, 'has'],
  WeakRef: [OPAQUE, 'deref'],
  Blob: [OPAQUE, 'slice'],
  Request: [OPAQUE, 'text'],
  Response: [OPAQUE, 'text'],
  ReadableStream: [OPAQUE, 'getReader'],
  WritableStream: [OPAQUE, 'getWriter'],
  CryptoKey: [OPAQUE, 'usages'],
};
