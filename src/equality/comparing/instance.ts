import { entryStep } from '../../description/path';
import { refusal } from '../../shared/refusal';
import { chainFrom, constructorOf, nativeName, sourceOf } from '../../value/classes';
import { allItems, isIterable } from '../../value/items';
import { OPAQUE, PROMISE } from '../../value/kinds';
import {
  getPrototypeOf,
  hasMethod,
  hasOwn,
  isArray,
  isObjectLike,
  isThrown,
  ownKeys,
  read,
} from '../../value/read';
import { kindOf, type Type } from '../../value/type-of';
import type { Leaf, Parts, Scope } from '../difference';
import { FieldParts, listedParts, type Pair, SequenceParts } from '../parts';
import { CANNOT_JUDGE, MISMATCH } from '../verdict';

const MAX_GETTER_DEPTH = 100;

/** Two instances of one class: the parts to compare, or the result if there is no need to. */
export function openInstances(
  actual: object,
  expected: object,
  type: Type,
  scope: Scope,
): Parts | Leaf | undefined {
  const said = hasMethod(actual, 'equals') && [
    (actual as { equals(other: object): unknown }).equals(expected),
  ];
  const iterable = isIterable(actual) && isIterable(expected);
  // A method of that name that gives no boolean, as in a query builder, is about something else.
  if (said && typeof said[0] === 'boolean') {
    if (said[0]) return undefined;
    return iterable
      ? itemParts(actual, allItems(actual), allItems(expected))
      : { verdict: MISMATCH, actual, expected, cause: 'equals' };
  }

  const fields = new FieldParts(actual, expected, ownKeys(expected), ownKeys(actual));
  const own = fields.count;
  const pairs: Pair[] = iterable ? [[undefined, [...allItems(actual)], [...allItems(expected)]]] : [];
  const firstGetter = own + pairs.length;
  if (own === 0 || !scope.derived) pairs.push(...getterPairs(actual, expected, type, scope));
  if (pairs.length === 0) {
    return own === 0 && hidesState(actual)
      ? { verdict: CANNOT_JUDGE, actual, expected, cause: 'hidden' }
      : fields;
  }
  const derived = listedParts(pairs);
  const inGetter: Scope = { getters: scope.getters + 1, derived: scope.derived || own > 0 };
  return {
    count: own + derived.count,
    step: (index) => (index < own ? fields.step(index) : derived.step(index - own)),
    actual: (index) => (index < own ? fields.actual(index) : derived.actual(index - own)),
    expected: (index) => (index < own ? fields.expected(index) : derived.expected(index - own)),
    scope: (index) => (index < firstGetter ? undefined : inGetter),
    missing: (index) => fields.missing(index),
    firstDerived: own,
  };
}

/** An Immutable map with the same keys in the same order, gets paths by key rather than by position. */
function itemParts(owner: object, actual: readonly unknown[], expected: readonly unknown[]): Parts {
  const keyed =
    hasMethod(owner, 'mapEntries') &&
    actual.length === expected.length &&
    actual.every(
      (entry, index) => isArray(entry) && isArray(expected[index]) && entry[0] === expected[index][0],
    );
  if (!keyed) return new SequenceParts(actual, expected);
  return listedParts(
    actual.map((entry, index) => [entryStep(read(entry, 0)), read(entry, 1), read(expected[index], 1)]),
  );
}

function getterPairs(actual: object, expected: object, type: Type, scope: Scope): Pair[] {
  return type.getters.flatMap((key): Pair[] => {
    if (hasOwn(actual, key) && hasOwn(expected, key)) return [];
    const [one, other] = [read(actual, key), read(expected, key)];
    if ((isThrown(one) && isThrown(other)) || (isLive(one) && isLive(other))) return [];
    // Stored links can go as deep as any value; only a getter that makes a new object each time may never end.
    if (scope.getters >= MAX_GETTER_DEPTH && isObjectLike(one) && read(actual, key) !== one) {
      throw refusal(
        `The getter ${type.name}.${String(key)} keeps making new objects, over ${MAX_GETTER_DEPTH} levels deep. Give the class an equals method.`,
        RangeError,
      );
    }
    return [[key, one, other]];
  });
}

/** A function, promise or iterator, which a getter makes anew and which holds no data to compare. */
export function isLive(value: unknown): boolean {
  const kind = kindOf(value);
  return typeof value === 'function' || kind === PROMISE || (kind === OPAQUE && hasMethod(value, 'next'));
}

/** Whether an instance that shows nothing may hold something all the same. */
function hidesState(value: object): boolean {
  if (Reflect.ownKeys(value).length > 0) return true;
  return chainFrom(getPrototypeOf(value) as object | null).some((link) => {
    const type = constructorOf(link);
    const code = sourceOf(type).replace(/\/\/.*|\/\*[^]*?\*\/|(["'])(?:\\.|(?!\1).)*\1/g, '');
    // Compilers turn #private members into a WeakMap keyed by `this`.
    return (
      (nativeName(type) ?? 'Object') !== 'Object' || /[\s.;{}]#[^\s\d]|(\.set|private\w*)\(this\b/i.test(code)
    );
  });
}
