import { phrase } from '../../src/description/phrase';
import { showActual } from '../../src/description/printing/print';
import { typeName } from '../../src/description/printing/type-name';
import { MISMATCH } from '../../src/equality/verdict';
import { builtIn } from '../../src/matcher/judging/built-in';
import { outcomeOf, saying } from '../../src/matcher/judging/outcome';
import type { Matcher } from '../../src/matcher/matcher';
import { Trait } from '../../src/matcher/protocol';
import { factory } from '../../src/shared/factory';
import { isThenable } from '../../src/value/probe';
import { brandOf } from '../../src/value/type-of';
import { timeOf } from '../order/time-of';

/** A type matcher judges every value. */
function ofType<Proven>(
  noun: string,
  accepts: (actual: unknown) => boolean,
  traits = 0,
): Matcher<unknown, Proven> {
  return builtIn(
    () => noun,
    (actual) => {
      if (accepts(actual)) return outcomeOf(true);
      if (actual === null || actual === undefined) return outcomeOf(false);
      return saying(MISMATCH, () => phrase`was ${showActual(actual)} (${typeName(actual)})`);
    },
    traits,
  );
}

/**
 * Matches a primitive string.
 *
 * @example
 * ```ts
 * assertThat('5', isString());
 * assertThat(5, isString()); // fails: was <5> (a number)
 * ```
 */
export const isString = factory({ name: 'isString' }, (): Matcher<unknown, string> =>
  ofType('a string', (actual) => typeof actual === 'string'),
);

/**
 * Matches a number, including NaN and the infinities. See also {@link isFiniteNumber}.
 *
 * @example
 * ```ts
 * assertThat(5, isNumber());
 * assertThat('5', isNumber()); // fails: was "5" (a string)
 * ```
 */
export const isNumber = factory({ name: 'isNumber' }, (): Matcher<unknown, number> =>
  ofType('a number', (actual) => typeof actual === 'number'),
);

/**
 * Matches a bigint.
 *
 * @example
 * ```ts
 * assertThat(5n, isBigInt());
 * assertThat(5, isBigInt()); // fails: was <5> (a number)
 * ```
 */
export const isBigInt = factory({ name: 'isBigInt' }, (): Matcher<unknown, bigint> =>
  ofType('a bigint', (actual) => typeof actual === 'bigint'),
);

/**
 * Matches `true` or `false`.
 *
 * @example
 * ```ts
 * assertThat(false, isBoolean());
 * assertThat(0, isBoolean()); // fails: was <0> (a number)
 * ```
 */
export const isBoolean = factory({ name: 'isBoolean' }, (): Matcher<unknown, boolean> =>
  ofType('a boolean', (actual) => typeof actual === 'boolean'),
);

/**
 * Matches a symbol.
 *
 * @example
 * ```ts
 * assertThat(Symbol.iterator, isSymbol());
 * assertThat('id', isSymbol()); // fails: was "id" (a string)
 * ```
 */
export const isSymbol = factory({ name: 'isSymbol' }, (): Matcher<unknown, symbol> =>
  ofType('a symbol', (actual) => typeof actual === 'symbol'),
);

/**
 * Matches a function or a class.
 *
 * @example
 * ```ts
 * assertThat(Math.max, isFunction());
 * assertThat({}, isFunction()); // fails: was {} (an object)
 * ```
 */
export const isFunction = factory(
  { name: 'isFunction' },
  (): Matcher<unknown, (...args: never[]) => unknown> =>
    ofType('a function', (actual) => typeof actual === 'function'),
);

/**
 * Matches an array, from any realm.
 *
 * @example
 * ```ts
 * assertThat([], isArray());
 * assertThat(new Set([1]), isArray()); // fails: was Set { 1 } (a Set)
 * ```
 */
export const isArray = factory({ name: 'isArray' }, (): Matcher<unknown, unknown[]> =>
  ofType('an array', (actual) => brandOf(actual) === 'Array'),
);

/**
 * Matches an object or an array, but not `null` or a function.
 *
 * @example
 * ```ts
 * assertThat([], isObject());
 * assertThat(null, isObject()); // fails: was null
 * ```
 */
export const isObject = factory({ name: 'isObject' }, (): Matcher<unknown, object> =>
  ofType('an object', (actual) => typeof actual === 'object' && actual !== null),
);

/**
 * Matches a `Date` from any realm, even if it is invalid.
 *
 * @example
 * ```ts
 * assertThat(new Date(), isDate());
 * assertThat('2020-01-01', isDate()); // fails: was "2020-01-01" (a string)
 * ```
 */
export const isDate = factory({ name: 'isDate' }, (): Matcher<unknown, Date> =>
  ofType('a date', (actual) => timeOf(actual) !== undefined),
);

/**
 * Matches a promise, or anything else with a `then` method, without waiting for it.
 *
 * @example
 * ```ts
 * assertThat(Promise.resolve(1), isPromise());
 * assertThat(1, isPromise()); // fails: was <1> (a number)
 * ```
 */
export const isPromise = factory({ name: 'isPromise' }, (): Matcher<unknown, PromiseLike<unknown>> =>
  ofType('a promise', isThenable, Trait.TakesPromises),
);
