import { isRefusal } from '../shared/refusal';

// Held here because a global is slow to reach from inside Jest's sandbox.
export const {
  getPrototypeOf,
  getOwnPropertyNames,
  getOwnPropertySymbols,
  hasOwn,
  keys: stringKeys,
} = Object;
export const { isArray } = Array;
export const OBJECT_PROTOTYPE: object = Object.prototype;

/** Stands for a key, entry or item that is not there. */
export const MISSING = Symbol('missing');

const thrown = new WeakSet<object>();

/** Stands for a value that could not be read. */
export interface Thrown {
  readonly error: unknown;
}

/** Wraps the error that a read threw. A refusal is the library's own error, so it is thrown again. */
export function caught(error: unknown): Thrown {
  if (isRefusal(error)) throw error;
  // The prototype keeps the wrapper from being taken for a plain object.
  const value = { __proto__: { error }, error };
  thrown.add(value);
  return value;
}

// `instanceof` would throw on a revoked Proxy.
export function isThrown(value: unknown): value is Thrown {
  return typeof value === 'object' && thrown.has(value as object);
}

/** The result of an action, or a `Thrown`. */
export function attempt<T>(action: () => T): T | Thrown {
  try {
    return action();
  } catch (error) {
    return caught(error);
  }
}

export function isObjectLike(value: unknown): value is object {
  return typeof value === 'object' ? value !== null : typeof value === 'function';
}

/** The value of a property, or a `Thrown`. */
export function read(holder: unknown, key: PropertyKey): unknown {
  try {
    return (holder as Record<PropertyKey, unknown>)[key];
  } catch (error) {
    return caught(error);
  }
}

/** Like `read`, for lists. JavaScript engines read much faster in a function that sees only arrays. */
export function readItem(list: ArrayLike<unknown>, index: number): unknown {
  try {
    return list[index];
  } catch (error) {
    return caught(error);
  }
}

/** The items of a list, as a plain array. An item whose getter threw is a `Thrown`. */
export function readItems(list: ArrayLike<unknown>): unknown[] {
  const items: unknown[] = [];
  for (let index = 0; index < list.length; index++) items.push(readItem(list, index));
  return items;
}

/** Whether there is such an own or inherited property, or a `Thrown`. The property is not read. */
export function propertyExists(holder: unknown, key: PropertyKey): boolean | Thrown {
  return attempt(() => key in Object(holder));
}

/** The value of an own data property. It runs no getter, and no `get` trap of a Proxy. */
export function ownValue(holder: object, key: PropertyKey): unknown {
  return Object.getOwnPropertyDescriptor(holder, key)?.value;
}

export function isEnumerable(holder: object, key: PropertyKey): boolean {
  return OBJECT_PROTOTYPE.propertyIsEnumerable.call(holder, key);
}

/** Own enumerable keys, symbols included. */
export function ownKeys(holder: object): PropertyKey[] {
  const keys: PropertyKey[] = stringKeys(holder);
  const symbols = getOwnPropertySymbols(holder);
  return symbols.length === 0 ? keys : keys.concat(symbols.filter((key) => isEnumerable(holder, key)));
}

export function isKey(value: unknown): value is PropertyKey {
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'symbol';
}

/** The same as `Object.is`, but V8 makes this much faster for strings and objects. */
export function isSame(one: unknown, other: unknown): boolean {
  return one === other ? one !== 0 || 1 / one === 1 / (other as number) : one !== one && other !== other;
}

/** Whether two lists hold the very same items, in the same order. */
export function areIdentical(one: ArrayLike<unknown>, other: ArrayLike<unknown>): boolean {
  if (one.length !== other.length) return false;
  for (let index = 0; index < one.length; index++) if (!isSame(one[index], other[index])) return false;
  return true;
}
