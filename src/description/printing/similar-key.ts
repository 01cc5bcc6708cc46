import { nearestSpelling } from '../../shared/spelling';
import { addedFields } from '../../value/added-fields';
import { attempt, isArray, isObjectLike, ownKeys } from '../../value/read';
import { typeOf } from '../../value/type-of';
import { type Phrase, phrase } from '../phrase';
import { codePoints, commonPrefix } from './contrast';
import { print, showContext } from './print';

/** "was missing", with the property that may have been meant. */
export function missingProperty(holder: unknown, key: unknown): Phrase {
  const keys = isObjectLike(holder) && attempt(() => [...namedKeysOf(holder), ...typeOf(holder).getters]);
  return missingKey(isArray(keys) ? keys : [], key);
}

/** The indexes of a long list would take long to spell out, and none of them is a likely mistake. */
function namedKeysOf(holder: object): readonly PropertyKey[] {
  const { brand } = typeOf(holder);
  const isLongList =
    (brand === 'Array' || brand === 'TypedArray') && (holder as ArrayLike<unknown>).length > 1000;
  return isLongList ? addedFields(holder) : ownKeys(holder);
}

/** "was missing", with a key that is spelt nearly the same if there is one. */
export function missingKey(keys: Iterable<unknown>, key: unknown): Phrase {
  const best = nearestSpelling(keys, key);
  if (best === undefined) return 'was missing';
  const note =
    typeof best === 'string' && typeof key === 'string'
      ? codePoints(best, commonPrefix(best, key), key)
      : print(best) === print(key)
        ? ', a different instance'
        : '';
  return phrase`was missing (there is ${showContext(best)}${note})`;
}
