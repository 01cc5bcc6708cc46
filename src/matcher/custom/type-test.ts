import { textOf } from '../../description/phrase';
import { brief, descriptionOf } from '../../description/printing/print';
import { withArticle } from '../../description/printing/type-name';
import { CANNOT_JUDGE, MATCH } from '../../equality/verdict';
import { refuseUncalled } from '../../shared/factory';
import { refusal } from '../../shared/refusal';
import { isInstance, nameOf, nativeName, sourceOf } from '../../value/classes';
import { hasMethod, isThenable } from '../../value/probe';
import { isObjectLike, read } from '../../value/read';
import { builtIn } from '../judging/built-in';
import { evaluate } from '../judging/evaluate';
import { type Outcome, outcomeOf, wrongType } from '../judging/outcome';
import { isMatcher, type Matcher } from '../matcher';
import { Trait, traitsOf } from '../protocol';
import type { Class } from '../types/expected';

/** Whether a value can stand to the right of `instanceof`. An arrow function cannot. A bound class can, though it has no prototype. */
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
  /** A hint for a value that is not accepted, if the type looks like a mistake. */
  readonly hintFor?: (actual: unknown) => string | undefined;
}

/** The test for the instances of a class. Any other value has none. */
export function classTestFor(type: unknown): (TypeTest & { readonly className: string }) | undefined {
  if (!isClass(type)) return undefined;
  const className = nameOf(type);
  return {
    className,
    noun: () => withArticle(`instance of ${className || 'an anonymous class'}`),
    guard: () => `instanceOf(${className || '…'})`,
    accepts: (actual) => isInstance(actual, type),
    traits: Trait.TakesResults | (isThenable(read(type, 'prototype')) ? Trait.TakesPromises : 0),
  };
}

const OWN_TEST = Symbol('type test');

/**
 * A type for `defineMatcher` that has no class and no `typeof` name, such as "a spy". Unlike a user's matcher in that
 * place, it has a guard for hints, and `promiseThat` refuses the matchers that are made with it.
 */
/* @__NO_SIDE_EFFECTS__ */
export function namedType<T>(
  noun: string,
  accepts: (actual: unknown) => boolean,
  guard = 'isObject()',
): Matcher<T> {
  const test: TypeTest = { noun: () => noun, guard: () => guard, accepts, traits: 0 };
  return Object.assign(
    builtIn<T>(test.noun, (actual) => outcomeOf(accepts(actual))),
    { [OWN_TEST]: test },
  );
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

export type TypeToJudge<T> = Class<T> | TypeNameOf<T> | Matcher<never>;

export type FormsOfSuper = "super(Class), super('string') or super(satisfies('an invoice', isInvoice))";

/**
 * No value has this type. It is there so that the compiler's error for a wrong `super(…)` shows the advice. The constructors take a union
 * with `[never]`, because the error for an empty `super()` then shows their type too, and not only the number of arguments.
 */
export interface Write<Advice> {
  '~advice': [Advice, never];
}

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
    traits: name === 'object' ? Trait.TakesResults : 0,
  });
  return new Map(names.map((name) => [name, testFor(name)]));
}

/** The test for the type that a custom matcher names. */
export function typeTestFor(caller: string, type: unknown): TypeTest {
  const named = TYPE_NAME_TESTS.get(type);
  if (named) return named;
  if (isMatcher(type)) {
    if (OWN_TEST in type) return type[OWN_TEST] as TypeTest;
    return {
      noun: () => textOf(descriptionOf(type)),
      guard: () => 'a matcher of the type',
      accepts: (actual) => evaluate(type, actual).verdict === MATCH,
      traits: traitsOf(type) | Trait.TakesResults,
    };
  }
  refuseUncalled(type);
  const classTest = classTestFor(type);
  if (classTest) return { ...classTest, hintFor: (actual) => hintAtWrongClass(caller, type, actual) };
  const guard = (typeof type === 'function' && nameOf(type)) || 'isInvoice';
  throw refusal(
    `${caller}() needs a class, a typeof name such as 'string', or a matcher, but got ${brief(type)}. For an interface, pass satisfies('…', ${guard}) or conformsTo(schema).`,
  );
}

/** A `function` that is a type guard cannot be told from a class, and `String` is the class of boxed strings. So neither is refused. */
function hintAtWrongClass(caller: string, type: unknown, actual: unknown): string | undefined {
  const name = nameOf(type);
  const call = caller.split(' ').at(-1);
  if (!isObjectLike(actual) && nativeName(type)?.toLowerCase() === typeof actual) {
    return `a primitive is no instance of ${name}. Give ${call}() the name '${typeof actual}' instead.`;
  }
  if (/^[A-Z]/.test(name) || sourceOf(type).startsWith('class')) return undefined;
  return `${call}() took its function for a class. If that is a type guard, pass satisfies('…', ${name || 'guard'}) instead.`;
}

/** The outcome for a value that a test does not accept. */
export function notOfType(test: TypeTest, actual: unknown): Outcome {
  return {
    verdict: CANNOT_JUDGE,
    explain(report) {
      const hint = test.hintFor?.(actual);
      if (hint) report.hint(hint);
      // After that hint, the advice to guard mixed data would mislead.
      wrongType(actual, test.noun(), test.guard()).explain?.(
        hint ? report.with({ inCollection: false }) : report,
      );
    },
  };
}
