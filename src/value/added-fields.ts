import { refusal } from '../shared/refusal';
import type { Brand } from './built-ins';
import { constructorOf, nativeName } from './classes';
import { attempt, getPrototypeOf, ownKeys, read, stringKeys } from './read';
import { typeOf } from './type-of';
import { hasAddedFields } from './typed-arrays';

// Code can add fields to an array, a Map, a Date or any other built-in. This file finds those fields.

/** Listing the keys of an array makes a string for each index, which is slow for a longer array than this. */
const MAX_LISTED_ITEMS = 10_000;

/** Up to this length, listing the keys of a typed array is quicker than asking the host whether it has added fields. */
const MAX_QUICKLY_LISTED = 64;
/** The keys of a longer typed array would fill the heap. */
const MAX_LISTED_BYTES = 2_000_000;

const NONE: readonly PropertyKey[] = [];
const FIELDS_OF_A_MATCH: readonly PropertyKey[] = ['index', 'input', 'groups', 'indices'];

/** A built-in with one of these members keeps the bookkeeping of MobX, Immer or Mongoose in its fields. */
const BOOKKEEPING_MARKS: readonly PropertyKey[] = [
  'isMobXObservableMap',
  'isMobXObservableSet',
  Symbol.for('immer-state'),
  '$isMongooseMap',
  'isMongooseArray',
  'isMongooseBuffer',
];

/** The keys of a list that are not indexes. JavaScript always lists them after the indexes. */
function keysAfterItems(length: number, keys: readonly PropertyKey[]): readonly PropertyKey[] {
  if (keys.length === 0 || (length > 0 && keys[keys.length - 1] === `${length - 1}`)) return NONE;
  const isIndex = (key: PropertyKey): boolean =>
    typeof key === 'string' && +key < length && String(+key >>> 0) === key;
  return keys.slice(keys.findLastIndex(isIndex) + 1);
}

/** Whether an array certainly has no added field that `addedFields` would find. It is quick for most arrays. */
export function isBareArray(array: readonly unknown[]): boolean {
  return array.length <= MAX_LISTED_ITEMS && keysAfterItems(array.length, ownKeys(array)).length === 0;
}

/** The keys that a failed index left on an array, such as `-1` after `array[array.indexOf(x)] = y`. */
export function failedIndexes(array: readonly unknown[]): readonly PropertyKey[] {
  const { length } = array;
  if (length > MAX_LISTED_ITEMS && attempt(() => holdsOnlyItems(array)) === true) return NONE;
  const keys = keysAfterItems(length, stringKeys(array));
  if (keys.length === 0) return NONE;
  return keys.filter((key) => key === 'undefined' || key === 'null' || String(Number(key)) === key);
}

/** Counting the values of a long array is ten times as fast as listing its keys. A hole would make the count wrong. */
function holdsOnlyItems(array: readonly unknown[]): boolean {
  return Object.values(array).length === array.length && !array.includes(undefined);
}

/** Every field that was added to a built-in. */
export function allAddedFields(value: object): readonly PropertyKey[] {
  const { brand, builtIn } = typeOf(value);
  if (!builtIn.addedFields || (brand === 'TypedArray' && !needsListing(value as Uint8Array))) return NONE;
  const keys = isList(brand)
    ? keysAfterItems((value as ArrayLike<unknown>).length, ownKeys(value))
    : ownKeys(value);
  if (keys.length === 0 || BOOKKEEPING_MARKS.some((mark) => mark in value)) return NONE;
  return builtIn.addedFields === 'all' ? keys : keys.filter((key) => typeof key === 'string');
}

function needsListing(items: Uint8Array): boolean {
  if (items.length <= MAX_QUICKLY_LISTED) return true;
  const hasFields = hasAddedFields(items);
  if (items.length <= MAX_LISTED_BYTES) return hasFields ?? true;
  if (!hasFields) return false;
  throw refusal(
    'A typed array of over 2,000,000 items has added fields, which cannot be listed. Use equalTo for its items, and hasProperties for its fields.',
    RangeError,
  );
}

/** The added fields that hold the user's own data. */
export function addedFields(value: object): readonly PropertyKey[] {
  const { brand } = typeOf(value);
  if (isList(brand) && (value as ArrayLike<unknown>).length > MAX_LISTED_ITEMS) return NONE;
  const keys = allAddedFields(value);
  if (keys.length === 0) return NONE;
  const isMatch = brand === 'Array' && keys.includes('index') && keys.includes('input');
  const isSubclass = !nativeName(constructorOf(getPrototypeOf(value) as object));
  return keys.filter((key) => {
    if (isMatch && FIELDS_OF_A_MATCH.includes(key)) return false;
    // Such a function is a method, or the `constructor` that a fake clock gives its dates.
    return !(isSubclass && typeof read(value, key) === 'function');
  });
}

function isList(brand: Brand): boolean {
  return brand === 'Array' || brand === 'TypedArray' || brand === 'String';
}
