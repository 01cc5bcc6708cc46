import { withArticle } from '../../description/type-name';
import { isInstance, nameOf } from '../../value/classes';
import { hasMethod, isObjectLike, isThenable, read } from '../../value/read';
import { ABOUT_PROMISES } from '../protocol';
import type { Class } from '../types/expected';

/** Whether `instanceof` can be asked about it. An arrow function has no instances, and a bound class no prototype. */
export function isClass(value: unknown): value is Class<unknown> {
  return (
    typeof value === 'function' &&
    (isObjectLike(read(value, 'prototype')) ||
      nameOf(value).startsWith('bound ') ||
      (hasMethod(value, Symbol.hasInstance) &&
        read(value, Symbol.hasInstance) !== Function.prototype[Symbol.hasInstance]))
  );
}

/** A test of a value's type, with the words for it. */
export interface TypeTest {
  readonly noun: () => string;
  /** The built-in matcher that makes the same test, for hints. */
  readonly guard: () => string;
  readonly accepts: (actual: unknown) => boolean;
  readonly traits: number;
}

export function classTest(type: Class<unknown>): TypeTest {
  return {
    noun: () => withArticle(`instance of ${nameOf(type) || 'an anonymous class'}`),
    guard: () => `instanceOf(${nameOf(type) || '…'})`,
    accepts: (actual) => isInstance(actual, type),
    traits: isThenable(read(type, 'prototype')) ? ABOUT_PROMISES : 0,
  };
}

/** What each `typeof` name stands for. */
export interface TypeNames {
  string: string;
  number: number;
  bigint: bigint;
  boolean: boolean;
  symbol: symbol;
  undefined: undefined;
  object: object;
  function: (...args: never) => unknown;
}

export function isTypeName(value: unknown): value is keyof TypeNames {
  return (
    typeof value === 'string' &&
    /^(string|number|bigint|boolean|symbol|undefined|object|function)$/.test(value)
  );
}

export function typeNameTest(name: keyof TypeNames): TypeTest {
  return {
    noun: () => (name === 'undefined' ? name : withArticle(name)),
    guard: () => (name === 'bigint' ? 'isBigInt()' : `is${name[0].toUpperCase()}${name.slice(1)}()`),
    accepts: (actual) => typeof actual === name && actual !== null,
    traits: 0,
  };
}
