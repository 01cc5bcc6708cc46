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
  /** Whether fields that were added to one count. A platform's classes keep their own state under symbols. */
  readonly takesFields?: 'all' | 'named';
  /** What can be read of it at once, where its content must be awaited. The first few are shown. */
  readonly summary?: readonly string[];
  /** Whether it has no such content. */
  isBlank?(value: object): boolean;
  /** The one primitive that it holds. */
  content?(value: object): unknown;
  /** What is shown for it, where that is not its content. */
  text?(value: object): string;
  /** Its own test of equality, after which a DOM node is compared by its live state. */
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
/** Also compared by its `equals` method, items and getters: see `comparing/instance.ts`. */
export const INSTANCE: Kind = { byClass: true, keys: ownKeys };
export const ARRAY: Kind = { byClass: true, takesFields: 'all', items: (array: unknown[]) => array };
export const TYPED_ARRAY: Kind = { takesFields: 'all', items: (array: Uint8Array) => array };
export const FUNCTION: Kind = { hidden: 'different' };
export const PROMISE: Kind = { hidden: 'different' };
export const OPAQUE: Kind = { hidden: 'unknown', byClass: true };
export const REGEXP: Kind = {
  takesFields: 'all',
  content: (pattern: RegExp) => `/${pattern.source}/${pattern.flags}`,
};

export const DATE: Kind = {
  takesFields: 'all',
  content: (date: Date) => date.getTime(),
  text: (date: Date) => (isNaN(date.getTime()) ? 'Invalid Date' : date.toISOString()),
};

export const ERROR: Kind = {
  byClass: true,
  keys: (error) => [
    ...new Set(['name', 'message', 'cause', 'errors', ...ownKeys(error).filter((key) => key !== 'stack')]),
  ],
};

const BOXED: Kind = { takesFields: 'all', content: (box) => box.valueOf() };
const BUFFER: Kind = { takesFields: 'all', items: (buffer: ArrayBuffer) => new Uint8Array(buffer) };
const hasNoBody = (message: Body): boolean => message.body === null;

const BLOB: Kind = {
  byClass: true,
  summary: ['name', 'size', 'type'],
  isBlank: (blob: Blob) => blob.size === 0,
};

const REQUEST: Kind = {
  byClass: true,
  summary: [
    'method',
    'url',
    'headers',
    'credentials',
    'mode',
    'cache',
    'redirect',
    'referrer',
    'referrerPolicy',
    'integrity',
    'keepalive',
  ],
  isBlank: hasNoBody,
};

const RESPONSE: Kind = {
  byClass: true,
  summary: ['status', 'url', 'headers', 'statusText', 'redirected', 'type'],
  isBlank: hasNoBody,
};

const ADDRESS: Kind = { takesFields: 'named', content: (address: URL) => address.toString() };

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
  Set: [{ takesFields: 'all', members: (set: Set<unknown>) => set }, 'has'],
  Map: [{ takesFields: 'all', entries: (map: Map<unknown, unknown>) => map }, 'has'],
  Headers: [
    {
      takesFields: 'named',
      entries: (all: Headers) => new Map(Array.from(all.keys(), (key) => [key, all.get(key)])),
    },
    'has',
  ],
  ArrayBuffer: [BUFFER, 'byteLength'],
  SharedArrayBuffer: [BUFFER, 'byteLength'],
  DataView: [
    {
      takesFields: 'all',
      items: (view: DataView) => new Uint8Array(view.buffer, view.byteOffset, view.byteLength),
    },
    'buffer',
  ],
  Node: [NODE, 'isEqualNode'],
  WeakMap: [OPAQUE, 'has'],
  WeakSet: [OPAQUE, 'has'],
  WeakRef: [OPAQUE, 'deref'],
  FormData: [{ items: (form: FormData) => [...form] }, 'getAll'],
  Blob: [BLOB, 'slice'],
  Request: [REQUEST, 'text'],
  Response: [RESPONSE, 'text'],
  ReadableStream: [OPAQUE, 'getReader'],
  WritableStream: [OPAQUE, 'getWriter'],
  CryptoKey: [OPAQUE, 'usages'],
};
