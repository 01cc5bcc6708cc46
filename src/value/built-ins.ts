import { nativeName } from './classes';
import { type Contents, keepingOrder, keepsOrder } from './contents';
import { hasOwn, ownKeys } from './read';

/** The handler of one of JavaScript's or the platform's own types. */
export interface BuiltIn {
  /** A member that tells the real class from another class of the same name. */
  readonly member?: string;
  contents(value: object): Contents;
  /** The text that messages show for a value, if that is not its contents. */
  text?(value: object): string;
  /** Whether a subclass is a different type from its parent. */
  readonly isByClass?: boolean;
  /** Which added fields count. The platform's classes keep their own state under symbols, so only names count there. */
  readonly addedFields?: 'all' | 'named';
}

const primitive = (value: unknown): Contents => ({ shape: 'primitive', value });
const sequence = (items: ArrayLike<unknown>): Contents => ({ shape: 'sequence', items });
const fields = (value: object): Contents => ({ shape: 'fields', keys: ownKeys(value) });

const BOXED: BuiltIn = { addedFields: 'all', contents: (box) => primitive(box.valueOf()) };
const ADDRESS: BuiltIn = { addedFields: 'named', contents: (url: URL) => primitive(url.toString()) };
const BUFFER: BuiltIn = {
  member: 'byteLength',
  addedFields: 'all',
  contents: (buffer: ArrayBuffer) => sequence(new Uint8Array(buffer)),
};
const UNIQUE: BuiltIn = { contents: () => ({ shape: 'opaque', keys: [], rest: 'different' }) };
const UNREADABLE: BuiltIn = {
  isByClass: true,
  contents: () => ({ shape: 'opaque', keys: [], rest: 'unknown' }),
};

/** A type whose body must be awaited, but whose other properties can be read at once. */
function withBody(
  member: string,
  keys: readonly string[],
  isEmpty: (value: Blob & Body) => boolean,
): BuiltIn {
  return {
    member,
    isByClass: true,
    contents: (value: Blob & Body) => ({
      shape: 'opaque',
      keys,
      rest: isEmpty(value) ? 'empty' : 'unknown',
    }),
  };
}

/** The Map itself, or a copy if it has a `get` of its own. The `get` of a cache may move or evict entries. */
export function withoutSideEffects(map: ReadonlyMap<unknown, unknown>): ReadonlyMap<unknown, unknown> {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- it is not called
  return nativeName(map.get) === 'get' ? map : new Map(map);
}

function errorFields(error: object): Contents {
  // These are not enumerable. A SuppressedError has two more.
  const standard = ['name', 'message', 'cause', 'errors'];
  if (hasOwn(error, 'suppressed')) standard.push('error', 'suppressed');
  const keys = new Set([...standard, ...ownKeys(error)]);
  keys.delete('stack');
  return { shape: 'fields', keys: [...keys] };
}

function markupOf(node: Node & { outerHTML?: string }): string {
  return node.outerHTML ?? node.nodeValue ?? Array.from(node.childNodes, markupOf).join('');
}

/** The types that are recognised by what a value is or does, rather than by the name of a class. */
export const GENERAL_TYPES = {
  Object: { contents: fields },
  Instance: { isByClass: true, contents: fields },
  Array: {
    isByClass: true,
    addedFields: 'all',
    contents: (items: unknown[]) => ({ shape: 'sequence', items, allowsAnyOrder: !keepsOrder(items) }),
  },
  TypedArray: { addedFields: 'all', contents: (items: Uint8Array) => sequence(items) },
  Function: UNIQUE,
  Promise: UNIQUE,
  Iterator: UNREADABLE,
  Intl: UNREADABLE,
} satisfies Record<string, BuiltIn>;

/** The built-in classes, by the name that each has in every realm. */
export const BUILT_IN_CLASSES = {
  Date: {
    member: 'getTime',
    addedFields: 'all',
    contents: (date: Date) => primitive(date.getTime()),
    text: (date: Date) => (isNaN(date.getTime()) ? 'Invalid Date' : date.toISOString()),
  },
  RegExp: {
    member: 'source',
    addedFields: 'all',
    contents: (pattern: RegExp) => primitive(`/${pattern.source}/${pattern.flags}`),
  },
  Error: { member: 'message', isByClass: true, contents: errorFields },
  Number: { ...BOXED, member: 'toFixed' },
  String: { ...BOXED, member: 'charAt' },
  Boolean: { ...BOXED, member: 'valueOf' },
  BigInt: { ...BOXED, member: 'valueOf' },
  Symbol: { ...BOXED, member: 'description' },
  URL: { ...ADDRESS, member: 'href' },
  URLSearchParams: { ...ADDRESS, member: 'getAll' },
  Set: {
    member: 'has',
    addedFields: 'all',
    contents: (items: Set<unknown>) => ({ shape: 'set', items }),
  },
  Map: {
    member: 'has',
    addedFields: 'all',
    contents: (map: Map<unknown, unknown>) => ({
      shape: 'map',
      entries: withoutSideEffects(map),
      isOrdered: keepsOrder(map),
    }),
  },
  Headers: {
    member: 'has',
    addedFields: 'named',
    contents: (headers: Headers) => ({
      shape: 'map',
      entries: new Map(Array.from(headers.keys(), (name) => [name, headers.get(name)])),
    }),
  },
  FormData: {
    member: 'getAll',
    contents: (form: FormData) => sequence(Array.from(form, (pair) => keepingOrder(pair))),
  },
  ArrayBuffer: BUFFER,
  SharedArrayBuffer: BUFFER,
  DataView: {
    member: 'buffer',
    addedFields: 'all',
    contents: (view: DataView) => sequence(new Uint8Array(view.buffer, view.byteOffset, view.byteLength)),
  },
  Node: { member: 'isEqualNode', contents: () => ({ shape: 'node' }), text: markupOf },
  Blob: withBody('slice', ['name', 'size', 'type'], (blob) => blob.size === 0),
  Request: withBody(
    'text',
    [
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
    (request) => request.body === null,
  ),
  Response: withBody(
    'text',
    ['status', 'url', 'headers', 'statusText', 'redirected', 'type'],
    ({ body }) => body === null,
  ),
  WeakMap: { ...UNREADABLE, member: 'has' },
  WeakSet: { ...UNREADABLE, member: 'has' },
  WeakRef: { ...UNREADABLE, member: 'deref' },
  ReadableStream: { ...UNREADABLE, member: 'getReader' },
  WritableStream: { ...UNREADABLE, member: 'getWriter' },
  CryptoKey: { ...UNREADABLE, member: 'usages' },
} satisfies Record<string, BuiltIn>;

/** Which built-in handler an object has. A plain object is `'Object'`, and any other class gives `'Instance'`. */
export type Brand = keyof typeof GENERAL_TYPES | keyof typeof BUILT_IN_CLASSES;
