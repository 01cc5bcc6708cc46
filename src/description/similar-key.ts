import { attempt, isArray, isObjectLike, ownKeys } from '../value/read';
import { typeOf } from '../value/type-of';
import { codePoints, commonPrefix } from './contrast';
import { print } from './print';

/** "was missing", with the property that may have been meant. */
export function missingProperty(holder: unknown, key: unknown): string {
  const keys = isObjectLike(holder) && attempt(() => [...ownKeys(holder), ...typeOf(holder).getters]);
  return missingKey(isArray(keys) ? keys : [], key);
}

/** "was missing", with a key that is spelt nearly the same if there is one. */
export function missingKey(keys: Iterable<unknown>, key: unknown): string {
  let [best, least]: [unknown, number] = [undefined, Infinity];
  const wanted = spelling(key);
  for (const candidate of wanted === undefined ? [] : keys) {
    const text = spelling(candidate);
    if (text === undefined || wanted === undefined || candidate === key) continue;
    const allowed = /[^ -~]/.test(text + wanted) ? 2 : wanted.length > 5 ? 2 : wanted.length > 2 ? 1 : 0;
    const edits = editsBetween(text, wanted, allowed);
    if (edits <= allowed && edits < least) [best, least] = [candidate, edits];
  }
  if (best === undefined) return 'was missing';
  const note =
    typeof best === 'string' && typeof key === 'string'
      ? codePoints(best, commonPrefix(best, key), key)
      : print(best) === print(key)
        ? ', a different instance'
        : '';
  return `was missing (there is ${print(best)}${note})`;
}

function spelling(key: unknown): string | undefined {
  const text = isObjectLike(key) ? undefined : String(key);
  return text === undefined || text.length > 100 ? undefined : text.toLowerCase().replace(/(?!^)[_ -]/g, '');
}

/** The fewest insertions, removals, replacements and swaps between two words, or more than `allowed`. */
function editsBetween(one: string, other: string, allowed: number): number {
  if (one === other) return 0;
  if (allowed === 0 || Math.abs(one.length - other.length) > allowed) return Infinity;
  const start = commonPrefix(one, other);
  const swapped = one[start] === other[start + 1] && one[start + 1] === other[start];
  const skips = [[1, 1], [1, 0], [0, 1], ...(swapped ? [[2, 2]] : [])];
  return (
    1 +
    Math.min(
      ...skips.map(([a, b]) => editsBetween(one.slice(start + a), other.slice(start + b), allowed - 1)),
    )
  );
}
