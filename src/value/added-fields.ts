import { constructorOf, nativeName } from './classes';
import { ARRAY, TYPED_ARRAY } from './kinds';
import { BOOKKEEPING } from './known-types';
import { getPrototypeOf, ownKeys, read } from './read';
import type { Type } from './type-of';

/** Listing the keys of an array makes a string for each index, so a longer one is not searched. */
const MAX_SEARCHED = 10_000;

const NONE: readonly PropertyKey[] = [];
const OF_A_MATCH: readonly PropertyKey[] = ['index', 'input', 'groups', 'indices'];

/** The keys of an array that are no indexes, or of any other list whose own keys start with those. */
export function keysBeyondItems(list: ArrayLike<unknown>): readonly PropertyKey[] {
  if (list.length > MAX_SEARCHED) return NONE;
  const keys = ownKeys(list);
  let first = keys.length;
  // The indexes come first, so most lists end with their last one.
  if (keys[first - 1] === `${list.length - 1}`) return NONE;
  while (first > 0 && !isIndex(keys[first - 1], list.length)) first--;
  return first === keys.length ? NONE : keys.slice(first);
}

function isIndex(key: PropertyKey, length: number): boolean {
  return typeof key === 'string' && +key < length && String(+key >>> 0) === key;
}

/** The fields that a user or a subclass gave to an array, Map, Date or other built-in, and that hold data. */
export function addedFields(value: object, { kind, id }: Type): readonly PropertyKey[] {
  if (!kind.takesFields) return NONE;
  // A boxed string has indexes too.
  const isList = kind === ARRAY || kind === TYPED_ARRAY || id === 'String';
  const keys = isList ? keysBeyondItems(value as ArrayLike<unknown>) : ownKeys(value);
  if (keys.length === 0 || BOOKKEEPING.some((mark) => mark in value)) return NONE;
  const isMatch = kind === ARRAY && keys.includes('index') && keys.includes('input');
  const isSubclass = !nativeName(constructorOf(getPrototypeOf(value) as object));
  return keys.filter((key) => {
    if (isMatch && OF_A_MATCH.includes(key)) return false;
    if (kind.takesFields === 'named' && typeof key === 'symbol') return false;
    // Such a function is a method, or the `constructor` that a fake clock gives its dates.
    return !(isSubclass && typeof read(value, key) === 'function');
  });
}
