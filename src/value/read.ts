import { isRefusal } from '../shared/refusal';

// Held here because a global is slow to reach from inside Jest's sandbox.
export const { getPrototypeOf, getOwnPropertySymbols, hasOwn, keys: stringKeys } = Object;
export const { isArray } = Array;
export const OBJECT_PROTOTYPE: object = Object.prototype;

/** Stands for a key, entry or item that is not there. */
export const MISSING = Symbol('missing');

const thrown = new WeakSet<object>();

/** Stands for a value that could not be read. */
export interface Thrown {
  readonly error: unknown;
}

/** Wraps what a read threw. A refusal is the library's own, so it goes on up. */
export function caught(error: unknown): Thrown {
  if (isRefusal(error)) throw error;
  // With a prototype of its own, it is never taken for a literal.
  const value = { __proto__: { error }, error };
  thrown.add(value);
  return value;
}

// Not `instanceof`, which a revoked proxy would make throw.
export function isThrown(value: unknown): value is Thrown {
  return typeof value === 'object' && thrown.has(value as object);
}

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

/** As `read`. It is kept apart so that the engine sees only arrays here, which it then reads far faster. */
export function readItem(list: ArrayLike<unknown>, index: number): unknown {
  try {
    return list[index];
  } catch (error) {
    return caught(error);
  }
}

/** The items of a list, as a plain array. One whose getter threw is a `Thrown`. */
export function readItems(list: ArrayLike<unknown>): unknown[] {
  const items: unknown[] = [];
  for (let index = 0; index < list.length; index++) items.push(readItem(list, index));
  return items;
}

/** Whether there is such an own or inherited property, or a `Thrown`. It does not read it. */
export function propertyExists(holder: unknown, key: PropertyKey): boolean | Thrown {
  return attempt(() => key in Object(holder));
}

/** The value of an own or inherited property, `MISSING` or a `Thrown`. */
export function lookUp(holder: unknown, key: PropertyKey): unknown {
  const exists = propertyExists(holder, key);
  return exists === true ? read(holder, key) : exists || MISSING;
}

export function hasMethod(value: unknown, key: PropertyKey): boolean {
  return isObjectLike(value) && typeof read(value, key) === 'function';
}

/** Whether it makes up a function for any property that it is asked for, as a Proxy mock does. */
export function answersEverything(value: object): boolean {
  const asked = value as { askedByHamcrest?: unknown };
  try {
    if (typeof asked.askedByHamcrest !== 'function') return false;
  } catch {
    // A strict proxy throws for what it lacks, and so makes nothing up.
    return false;
  }
  // Some mocks store what they make up.
  Reflect.deleteProperty(asked, 'askedByHamcrest');
  return true;
}

/** As `hasMethod`, for one that would make the value something special, which a Proxy mock only seems to be. */
export function followsProtocol(value: unknown, key: PropertyKey): boolean {
  if (!isObjectLike(value)) return false;
  return hasMethod(answersEverything(value) ? getPrototypeOf(value) : value, key);
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return followsProtocol(value, 'then');
}

function isEnumerable(holder: object, key: PropertyKey): boolean {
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
