import { falseIfThrows } from '../../shared/call';
import { handlersOf } from '../../value/handlers';
import { isArray, isObjectLike, ownKeys, ownValue, readItems, stringKeys } from '../../value/read';
import { isSecretName } from '../../value/secrets';
import { brandOf, typeOf } from '../../value/type-of';
import { cutValues } from '../drawing/cut-values';
import { lengthOf, listNode, type Phrase, phrase } from '../phrase';
import { windowWidth } from '../settings';
import { clip, escape } from '../text';
import { keyPhrase, literal } from './printer';

// A summary says which object a difference is in. It shows only short, primitive fields, and calls no getter. So it
// prints nothing of the headers, cookies or other secrets that are nested in the object.

const MAX_STRING = 40;
const MAX_WIDTH = 80;
/** How many fields are looked at, to find some that can be shown. */
const MAX_SEARCHED = 30;

/** The first few fields of an item. There is no summary if it would show only the field that differs, under `step`. */
export function summaryOfItem(item: object, step: unknown): Phrase | undefined {
  const keys = plainKeysOf(item).slice(0, 3);
  return keys.some((key) => key !== step) ? summaryOf(item, keys) : undefined;
}

/** An item on one short line, as the neighbour of an extra or missing item. */
export function previewOfItem(item: unknown): Phrase {
  if (!isSummarised(item)) return cutValues(literal(item, windowWidth()), MAX_WIDTH - 20);
  return summaryOf(item, plainKeysOf(item).slice(0, 3));
}

/** A list of primitives that fits on a line. Any other list has no summary. */
export function summaryOfList(list: object): Phrase | undefined {
  if (!isArray(list) || list.length > MAX_SEARCHED || !readItems(list).every(isShortPrimitive)) {
    return undefined;
  }
  const printed = literal(list, 2 * MAX_WIDTH);
  return lengthOf(printed) <= MAX_WIDTH ? printed : undefined;
}

/** As many fields as fit on a line, and `extraKey` too. */
export function summaryWithKey(holder: object, extraKey: PropertyKey): Phrase | undefined {
  const keys: PropertyKey[] = plainKeysOf(holder);
  return keys.length > 0 ? summaryOf(holder, keys, extraKey) : undefined;
}

function plainKeysOf(object: object): string[] {
  const searched = isSummarised(object) ? stringKeys(object).slice(0, MAX_SEARCHED) : [];
  return searched.filter((key) => !isSecretName(key) && isShortPrimitive(ownValue(object, key)));
}

/** A handler decides what is shown of its type, and may hide a field on purpose. So such a value has no summary. */
function isSummarised(value: unknown): value is object {
  const brand = brandOf(value);
  const hasFields = (object: object): boolean =>
    handlersOf(object).length === 0 && stringKeys(object).length > 0;
  return (brand === 'Object' || brand === 'Instance') && falseIfThrows(() => hasFields(value as object));
}

function isShortPrimitive(value: unknown): boolean {
  return (
    value !== undefined && !isObjectLike(value) && lengthOf(literal(value, 2 * MAX_STRING)) <= MAX_STRING + 2
  );
}

function summaryOf(object: object, keys: readonly PropertyKey[], extraKey?: PropertyKey): Phrase {
  const fields: Phrase[] = [];
  let left = MAX_WIDTH;
  for (const key of keys) {
    const field = phrase`${keyPhrase(key, MAX_STRING)}: ${literal(ownValue(object, key), MAX_STRING)}`;
    left -= lengthOf(field) + 2;
    if (left >= 0 || fields.length === 0 || key === extraKey) fields.push(field);
  }
  if (fields.length < ownKeys(object).length) fields.push('…');
  const name = escape(clip(typeOf(object).name, MAX_STRING));
  return phrase`${name && `${name} `}${listNode('{}', fields, 0)}`;
}
