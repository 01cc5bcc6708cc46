import { inherits } from './classes';
import { getPrototypeOf, hasOwn, isObjectLike, isThrown, MISSING, propertyExists, read } from './read';

// A Proxy may answer to any key: a mock makes up a function, and a default map makes up a value and stores it.
// These functions ask an object about a property without being fooled by such a Proxy, and leave no key in it.

function answerToUnknownKey(value: object): unknown {
  try {
    const answer = (value as { askedByHamcrest?: unknown }).askedByHamcrest;
    if (answer !== undefined) removeAutoCreatedKey(value, 'askedByHamcrest');
    return answer;
  } catch {
    // A strict Proxy throws for an unknown key, and so makes nothing up.
    return undefined;
  }
}

/** Removes a key that a Proxy stored when it was read, and tells whether there was such a key. */
function removeAutoCreatedKey(value: object, key: PropertyKey): boolean {
  return hasOwn(value, key) && Reflect.deleteProperty(value, key);
}

export function answersAnyKey(value: object): boolean {
  return answerToUnknownKey(value) !== undefined;
}

/** Whether an object makes up a function for any key. */
export function isProxyMock(value: object): boolean {
  return typeof answerToUnknownKey(value) === 'function';
}

/** Like `read`, for a property that the object may lack. Only a mock gets the chance to make it up. */
export function peek(value: object, key: PropertyKey): unknown {
  const madeUp = answerToUnknownKey(value);
  const isSafe = madeUp === undefined || typeof madeUp === 'function';
  return isSafe || hasOwn(value, key) || inherits(value, key) ? read(value, key) : undefined;
}

/** The value of a property, `MISSING` or a `Thrown`. The property may be inherited, or served by a Proxy's `get` alone. */
export function lookUp(holder: unknown, key: PropertyKey): unknown {
  const exists = propertyExists(holder, key);
  if (exists !== false) return exists === true ? read(holder, key) : exists;
  if (!isObjectLike(holder) || answersAnyKey(holder)) return MISSING;
  const served = read(holder, key);
  return served === undefined || isThrown(served) || removeAutoCreatedKey(holder, key) ? MISSING : served;
}

export function hasMethod(value: unknown, key: PropertyKey): boolean {
  return isObjectLike(value) && typeof peek(value, key) === 'function';
}

/** Like `hasMethod`, for a method such as `then` that makes a value special. A mock's made-up method does not count. */
export function followsProtocol(value: unknown, key: PropertyKey): boolean {
  if (!isObjectLike(value)) return false;
  if (!answersAnyKey(value)) return typeof read(value, key) === 'function';
  return hasMethod(isProxyMock(value) ? getPrototypeOf(value) : value, key);
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return followsProtocol(value, 'then');
}
