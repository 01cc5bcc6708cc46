import { keepsOrder } from '../../value/contents';
import { getOwnPropertyNames, isObjectLike, isSame } from '../../value/read';
import type { Scope } from '../context';
import { branchOf } from '../difference';
import { entryParts } from '../pairing/entry-parts';
import { differingAt, hasOnly, NOT_COVERED, type FastPathResult, type Walker } from './walker';

type AnyMap = ReadonlyMap<unknown, unknown>;

/** Covers two dates, Sets or Maps on which no added field counts. */
export function compareBareBuiltIns(
  walker: Walker,
  actual: object,
  expected: object,
  kind: 'Date' | 'Set' | 'Map',
  depth: number,
  scope: Scope,
): FastPathResult {
  if (!hasOnly(0, expected) || (walker.settings.isStrict && !hasOnly(0, actual))) return NOT_COVERED;
  // An own property of the actual value may stand in for `has` or `get`.
  if (getOwnPropertyNames(actual).length > 0) return NOT_COVERED;
  if (kind === 'Map') return compareMaps(walker, actual as AnyMap, expected as AnyMap, depth, scope);
  const areSame =
    kind === 'Set'
      ? haveSameItems(walker, actual as Set<unknown>, expected as Set<unknown>)
      : (actual as Date).getTime() === (expected as Date).getTime();
  return areSame ? undefined : NOT_COVERED;
}

function haveSameItems(
  walker: Walker,
  actual: ReadonlySet<unknown>,
  expected: ReadonlySet<unknown>,
): boolean {
  if (actual.size !== expected.size) return false;
  walker.steps += expected.size;
  for (const item of expected) if (!actual.has(item)) return false;
  return true;
}

/** Covers two Maps that have the same primitive keys. */
function compareMaps(
  walker: Walker,
  actual: AnyMap,
  expected: AnyMap,
  depth: number,
  scope: Scope,
): FastPathResult {
  if (actual.size !== expected.size || scope.pathsAhead || keepsOrder(expected)) return NOT_COVERED;
  walker.steps += expected.size;
  let areIdenticalSoFar = true;
  for (const key of expected.keys()) {
    const found = actual.get(key);
    if (isObjectLike(key) || (found === undefined && !actual.has(key))) return NOT_COVERED;
    areIdenticalSoFar &&= isSame(found, expected.get(key));
  }
  if (areIdenticalSoFar) return undefined;
  let index = 0;
  for (const key of expected.keys()) {
    const [found, wanted] = [actual.get(key), expected.get(key)];
    const difference = isSame(found, wanted) ? undefined : walker.compare(found, wanted, depth + 1, scope);
    if (difference) {
      const parts = entryParts(actual, expected, walker.contextAt(depth, scope));
      return differingAt(branchOf(actual, expected, parts, depth, scope), index, difference);
    }
    index++;
  }
  return undefined;
}
