import { describe } from '../../description/string-description';
import { withArticle } from '../../description/type-name';
import { MATCH } from '../../equality/verdict';
import { refuseUncalled } from '../../shared/factory';
import { isInstance, nameOf } from '../../value/classes';
import { hasMethod, isThenable } from '../../value/probe';
import { isObjectLike, read } from '../../value/read';
import { badArgument } from '../arguments/plain-arguments';
import { evaluate } from '../judging/evaluate';
import { isMatcher } from '../matcher';
import { ABOUT_PROMISES, traitsOf } from '../protocol';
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

/** The `typeof` names that a `T` can have. */
export type TypeNameOf<T> = {
  [Name in keyof TypeNames]: TypeNames[Name] extends T ? Name : T extends TypeNames[Name] ? Name : never;
}[keyof TypeNames];

const TYPE_NAME_TESTS: ReadonlyMap<unknown, TypeTest> = /* @__PURE__ */ typeNameTests();

function typeNameTests(): Map<keyof TypeNames, TypeTest> {
  const names = [
    'string',
    'number',
    'bigint',
    'boolean',
    'symbol',
    'undefined',
    'object',
    'function',
  ] as const;
  const testFor = (name: string): TypeTest => ({
    noun: () => (name === 'undefined' ? name : withArticle(name)),
    guard: () => (name === 'bigint' ? 'isBigInt()' : `is${name[0].toUpperCase()}${name.slice(1)}()`),
    accepts: (actual) => typeof actual === name && actual !== null,
    traits: 0,
  });
  return new Map(names.map((name) => [name, testFor(name)]));
}

/** The test for the type that a custom matcher names. */
export function typeTestFor(caller: string, type: unknown): TypeTest {
  const named = TYPE_NAME_TESTS.get(type);
  if (named) return named;
  if (isMatcher(type)) {
    return {
      noun: () => describe(type),
      guard: () => 'a matcher of the type',
      accepts: (actual) => evaluate(type, actual).verdict === MATCH,
      traits: traitsOf(type),
    };
  }
  refuseUncalled(type);
  if (isClass(type)) return classTest(type);
  throw badArgument(caller, "a class, a typeof name such as 'string', or a matcher", type);
}
