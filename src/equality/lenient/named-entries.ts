import { isObjectLike } from '../../value/read';
import type { Parts } from '../difference';
import { listedParts } from '../parts';
import type { Place } from './place';

type Entries = ReadonlyMap<unknown, unknown>;

/**
 * Parts the entries that a path can name from those with an object for a key, if two Maps have both.
 * The latter are paired as members, where a key is no longer a step.
 */
export function apartByKey(actual: Entries, expected: Entries, place: Place): Parts | undefined {
  const isNamed = (key: unknown): boolean =>
    !isObjectLike(key) && (expected.has(key) || !!place.next(key)?.isIgnored);
  const keys = [...expected.keys()];
  if (!keys.some(isObjectLike) || !(keys.some(isNamed) || [...actual.keys()].some(isNamed))) return undefined;
  const only = (map: Entries, named: boolean): Entries =>
    new Map([...map].filter(([key]) => isNamed(key) === named));
  return listedParts([true, false].map((named) => [undefined, only(actual, named), only(expected, named)]));
}
