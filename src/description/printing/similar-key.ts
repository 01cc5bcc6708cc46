import { nearestSpelling } from '../../shared/spelling';
import { attempt, isArray, isObjectLike, ownKeys } from '../../value/read';
import { typeOf } from '../../value/type-of';
import { type Phrase, phrase } from '../phrase';
import { codePoints, commonPrefix } from './contrast';
import { print, showContext } from './print';

/** "was missing", with the property that may have been meant. */
export function missingProperty(holder: unknown, key: unknown): Phrase {
  const keys = isObjectLike(holder) && attempt(() => [...ownKeys(holder), ...typeOf(holder).getters]);
  return missingKey(isArray(keys) ? keys : [], key);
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
