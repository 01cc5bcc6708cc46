import { derivedStep } from '../../description/findings/path';
import { chainFrom, constructorOf, nativeName } from '../../value/classes';
import type { OnePrimitive, Substitute } from '../../value/contents';
import type { Handler } from '../../value/handler';
import { canCompare, contentsOf, handlersOf, isHandlerData } from '../../value/handlers';
import { isIterable } from '../../value/items';
import { planOf, readMember } from '../../value/members';
import { isProxyMock } from '../../value/probe';
import { getPrototypeOf, isObjectLike, isSame, isThrown, ownKeys, read } from '../../value/read';
import { brandOf, typeOf } from '../../value/type-of';
import type { ComparisonContext } from '../context';
import { isPromise, type Leaf, mismatchOf } from '../difference';
import { FieldParts, listedParts, NO_PARTS, type Parts } from '../parts';
import { type EqualitySettings, isPlainlyEqual } from '../settings';
import { CANNOT_JUDGE } from '../verdict';
import { compareBuiltIns } from './compare-built-ins';
import { compareInstances } from './compare-instances';

// The rules of equality. The first rule that applies to two values decides:
//
//   1. If a matcher or an option applies at this path, it decides. See `Comparison` in `walking/comparison.ts`.
//   2. If a handler covers the values, compare what it gives. A user's handler comes first, then a library's, and
//      then a built-in's.
//   3. Otherwise compare the instances by their `equals` method, fields, items and getters.

/** Applies rules 2 and 3 to one level of two values. It gives the parts to compare next, or the reason why they differ. */
export function compareObjects(actual: unknown, expected: object, context: ComparisonContext): Parts | Leaf {
  const { settings } = context;
  if (isThrown(actual) || isThrown(expected)) return mismatchOf(actual, expected);
  if (isProxyMock(expected)) return mismatchOf(actual, expected, 'proxyMock');
  if (!isObjectLike(actual)) {
    const hasNoProperties = (actual === null || actual === undefined) && allowsMoreKeys(expected, settings);
    return hasNoProperties ? { verdict: CANNOT_JUDGE, actual, expected } : mismatchOf(actual, expected);
  }

  const isMock = isProxyMock(actual);
  const byHandler = isMock ? undefined : compareByHandler(actual, expected, context);
  if (byHandler) return byHandler;
  if (allowsMoreKeys(expected, settings) && !isPromise(actual)) {
    return new FieldParts(actual, expected, settings, ownKeys(expected));
  }
  if (isMock) return mismatchOf(actual, expected, 'proxyMock');
  if (!isOneType(actual, expected, settings)) {
    return settings.isByData ? compareTwoTypes(actual, expected, context) : mismatchOf(actual, expected);
  }
  const { brand } = typeOf(expected);
  return brand === 'Instance' || brand === 'Error'
    ? compareInstances(actual, expected, context)
    : compareBuiltIns(actual, expected, context);
}

/** Whether the expected value is a literal of `hasDeepProperties`, which asks only about the keys that it names. */
function allowsMoreKeys(expected: object, settings: EqualitySettings): boolean {
  if (!settings.allowsMoreKeys || typeOf(expected).brand !== 'Object') return false;
  return !isHandlerData(expected) && !hasLibraryHandler(expected);
}

function hasLibraryHandler(value: object): boolean {
  return handlersOf(value).some((handler) => !handler.givenTo && canCompare(handler));
}

function isOneType(actual: object, expected: object, settings: EqualitySettings): boolean {
  const actualType = typeOf(actual);
  const expectedType = typeOf(expected);
  if (actualType.id !== expectedType.id || actualType.brand !== expectedType.brand) return false;
  return !settings.isStrict || exactClassOf(actual) === exactClassOf(expected);
}

/** The prototype, except that a built-in class from another realm counts as the same class. */
function exactClassOf(value: object): unknown {
  const { brand, name } = typeOf(value);
  // A fake clock makes its dates with a subclass, which has this name too.
  if (brand === 'Date' && name === 'Date') return name;
  const prototype = getPrototypeOf(value) as object | null;
  return prototype && (nativeName(constructorOf(prototype)) ?? prototype);
}

/** Rule 2, for the handlers of users and libraries. It gives nothing if no handler covers both values. */
function compareByHandler(
  actual: object,
  expected: object,
  context: ComparisonContext,
): Parts | Leaf | undefined {
  const { settings } = context;
  const actualHandlers = handlersOf(actual, settings.compareBy);
  const expectedHandlers = handlersOf(expected, settings.compareBy);
  if (actualHandlers.length + expectedHandlers.length === 0) return undefined;
  // A value that `compareBy` covers equals only a value that the same function covers.
  const [actualFirst, expectedFirst] = [actualHandlers.at(0), expectedHandlers.at(0)];
  const usesCompareBy = actualFirst?.givenTo === 'compareBy' || expectedFirst?.givenTo === 'compareBy';
  if (usesCompareBy && actualFirst !== expectedFirst) return mismatchOf(actual, expected);

  for (const handler of expectedHandlers) {
    if (!canCompare(handler) || !actualHandlers.includes(handler)) continue;
    // A library's `equals` and its collections are made for one class, even when the comparison is by data.
    const needsOneType = !settings.isByData || (!handler.givenTo && (!!handler.equals || isIterable(actual)));
    if (needsOneType && !isOneType(actual, expected, settings)) return undefined;
    // A function that compares values would make nonsense of a matcher.
    const isEqual =
      handler.equals && context.matchersIn(expected).length === 0
        ? handler.equals(actual, expected)
        : undefined;
    if (isEqual !== undefined) return isEqual ? NO_PARTS : mismatchOf(actual, expected, 'equalsMethod');
    if (handler.data) return compareData(actual, expected, handler, context);
  }
  return undefined;
}

function compareData(
  actual: object,
  expected: object,
  handler: Handler,
  { settings, scope, memory }: ComparisonContext,
): Parts | Leaf {
  const actualData = dataOf(actual, handler);
  const expectedData = dataOf(expected, handler);
  const gaveData = (memory.gaveData ??= new Map<Handler, boolean>());
  if (!gaveData.get(handler)) {
    gaveData.set(handler, isData(actualData, actual) || isData(expectedData, expected));
  }

  const part = { actual: actualData, expected: expectedData, scope };
  if (handler.givenTo === 'compareBy') return listedParts([{ ...part, step: derivedStep('compareBy') }]);
  if (isObjectLike(actualData) || isObjectLike(expectedData)) return listedParts([part]);
  const isEqual = isPlainlyEqual(actualData, expectedData, settings);
  return isEqual ? NO_PARTS : mismatchOf(actual, expected, 'handlerData');
}

/** Whether a handler's answer tells anything about a value. `Number` and `String` answer even for a class without a conversion. */
function isData(answer: unknown, value: object): boolean {
  if (answer === undefined || answer === '[object Object]') return false;
  if (!isSame(answer, NaN)) return true;
  // An invalid date, or the mean of no numbers, really is NaN.
  const members = planOf(value).members.map((key) => readMember(value, key));
  return [...ownKeys(value).map((key) => read(value, key)), ...members].some(
    (shown) => isSame(shown, NaN) || shown === 'NaN',
  );
}

function dataOf(value: object, handler: Handler): unknown {
  return (contentsOf(value, handler) as OnePrimitive | Substitute).value;
}

/** Compares objects of two different types by data, as `equivalentTo` does. */
function compareTwoTypes(actual: object, expected: object, context: ComparisonContext): Parts | Leaf {
  const brands = [typeOf(actual).brand, typeOf(expected).brand];
  if (brands.every((brand) => brand === 'Array')) return compareBuiltIns(actual, expected, context);
  if (brands.some((brand) => brand !== 'Object' && brand !== 'Instance')) return mismatchOf(actual, expected);
  if (hasLibraryHandler(actual) || hasLibraryHandler(expected)) {
    const [actualRecord, expectedRecord] = [recordOf(actual), recordOf(expected)];
    if (!actualRecord && !expectedRecord) return mismatchOf(actual, expected);
    return listedParts([{ actual: actualRecord ?? actual, expected: expectedRecord ?? expected }]);
  }
  if (areUnrelatedIterables(actual, expected)) return mismatchOf(actual, expected);
  return compareInstances(actual, expected, context);
}

/** The plain object that stands for a library's document or row, and that can be compared with a literal. */
function recordOf(value: object): unknown {
  const handler = handlersOf(value).find(({ givenTo }) => !givenTo);
  const data = handler?.data && !handler.equals ? dataOf(value, handler) : undefined;
  return brandOf(data) === 'Object' ? data : undefined;
}

/** The class of an iterable is part of its meaning, as with a stack and a queue, or with `Ok` and `Err`. */
function areUnrelatedIterables(one: object, other: object): boolean {
  const isIterableInstance = (value: object): boolean => isIterable(value) && brandOf(value) === 'Instance';
  const extendsClassOf = (child: object, parent: object): boolean =>
    chainFrom(child).includes(getPrototypeOf(parent) as object);
  return [one, other].every(isIterableInstance) && !extendsClassOf(one, other) && !extendsClassOf(other, one);
}
