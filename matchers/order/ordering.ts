import { phrase } from '../../src/description/phrase';
import { showActual, showExpected } from '../../src/description/printing/print';
import { typeName } from '../../src/description/printing/type-name';
import { CANNOT_JUDGE, MISMATCH } from '../../src/equality/verdict';
import { badArgument } from '../../src/matcher/arguments/plain-arguments';
import { builtIn } from '../../src/matcher/judging/built-in';
import { type Outcome, outcomeOf, saying, wrongType } from '../../src/matcher/judging/outcome';
import type { Matcher } from '../../src/matcher/matcher';
import { withHint } from '../../src/shared/hints';
import { refusal } from '../../src/shared/refusal';
import { hasMethod } from '../../src/value/probe';
import { attempt, isObjectLike, isThrown, read } from '../../src/value/read';
import { readIsoDate } from '../text/iso-date';
import { timeOf } from './time-of';

/** What has an order: a number, a bigint, a string, a date or a Temporal value. */
export type Orderable =
  number | bigint | string | Date | { readonly [Symbol.toStringTag]: `Temporal.${string}` };

/** What can be compared with a bound of type `B`. */
export type OrderedWith<B> = B extends number | bigint
  ? number | bigint
  : B extends string
    ? string
    : B extends Date
      ? Date
      : B;

/** The name of the family of values that this value can be ordered with, such as "number", "date" or "Temporal.Instant". */
export function familyOf(value: unknown): string | undefined {
  if (typeof value === 'number' || typeof value === 'bigint') return value === value ? 'number' : undefined;
  if (typeof value === 'string') return 'string';
  if (!isObjectLike(value)) return undefined;
  const time = timeOf(value);
  if (time !== undefined) return time === time ? 'date' : undefined;
  const tag = read(value, Symbol.toStringTag);
  const isTemporal =
    typeof tag === 'string' &&
    tag.startsWith('Temporal.') &&
    typeof read(read(value, 'constructor'), 'compare') === 'function';
  return isTemporal ? tag : undefined;
}

/** Compares two values as `sort` does, but never converts them. It gives NaN if the two have no order. */
export function compareOrder(one: unknown, other: unknown): number {
  if (typeof one === 'number' && typeof other === 'number') return one === other ? 0 : one - other;
  const family = familyOf(other);
  if (!family || familyOf(one) !== family) return NaN;
  if (family === 'date') return (timeOf(one) as number) - (timeOf(other) as number);
  if (!isObjectLike(other)) {
    return (one as string) < (other as string) ? -1 : Number((one as string) > (other as string));
  }
  // Durations in months or years cannot be compared without a date, and throw.
  const order = attempt(() =>
    (other.constructor as unknown as { compare(a: unknown, b: unknown): number }).compare(one, other),
  );
  return isThrown(order) ? NaN : order;
}

/** Checks a bound, and gives its family. */
export function requireBound(caller: string, bound: unknown): string {
  const family = familyOf(bound);
  if (family) return family;
  const method = conversionToDate(bound);
  if (method) {
    throw refusal(
      `${caller}() cannot order ${typeName(bound)}. Convert it to a Date first, with ${method}().`,
    );
  }
  const rightType = typeof bound === 'number' || timeOf(bound) !== undefined;
  throw badArgument(
    caller,
    'a number, bigint, string, valid date or Temporal value',
    bound,
    rightType ? RangeError : undefined,
  );
}

export function unordered(actual: unknown, family: string): Outcome {
  if (familyOf(actual) === family) {
    return saying(CANNOT_JUDGE, () => phrase`was ${showActual(actual)}, which has no order`);
  }
  if (family === 'date') return withHint(wrongType(actual, 'a valid date', 'isDate()'), hintForDate);
  return wrongType(
    actual,
    `a ${family}`,
    { number: 'isNumber()', string: 'isString()' }[family] ?? `instanceOf(${family})`,
  );
}

function hintForDate(actual: unknown): string | undefined {
  const isText = typeof actual === 'string' && readIsoDate(actual) !== undefined;
  if (isText) return 'for a date in text, wrap the matcher in parsesAsDate(…).';
  const method = conversionToDate(actual);
  return method && `convert the value to a Date first, with ${method}().`;
}

/** The method that makes a `Date` of a value of Luxon, Day.js or Moment. */
function conversionToDate(value: unknown): string | undefined {
  return ['toJSDate', 'toDate'].find((method) => hasMethod(value, method));
}

/** A mismatch that is `order` away from its bound. */
export function outOfBounds(actual: unknown, order: number): Outcome {
  return saying(MISMATCH, () => phrase`was ${showActual(actual)}`, order);
}

/** A matcher of the values on one side of a bound. */
export function bounded<T>(
  caller: string,
  relation: string,
  bound: unknown,
  accepts: (order: number) => boolean,
): Matcher<T> {
  const family = requireBound(caller, bound);
  return builtIn(
    () => phrase`a ${family} ${relation} ${showExpected(bound)}`,
    (actual) => {
      const order = compareOrder(actual, bound);
      if (accepts(order)) return outcomeOf(true);
      return order === order ? outOfBounds(actual, order) : unordered(actual, family);
    },
  );
}

export function requireDate(caller: string, date: unknown): object {
  if (isObjectLike(date) && (familyOf(date) || conversionToDate(date))) return date;
  if (timeOf(date) !== undefined) throw badArgument(caller, 'a valid date', date, RangeError);
  throw badArgument(caller, 'a Date or a Temporal value, such as new Date(text)', date);
}
