import { entryStep } from '../../description/findings/path';
import { missingKey } from '../../description/printing/similar-key';
import { isObjectLike, MISSING } from '../../value/read';
import { type ComparisonContext, scopeAt } from '../context';
import { listedParts, type Part, type Parts } from '../parts';
import { anyOrderParts, splitBySide } from './any-order-parts';
import { partition } from './partition';

type AnyMap = ReadonlyMap<unknown, unknown>;

/** Pairs the entries of two Maps by their keys. */
export function entryParts(actual: AnyMap, expected: AnyMap, context: ComparisonContext): Parts {
  const expectedKeys = [...expected.keys()];
  if (!expectedKeys.some(isObjectLike)) return byPrimitiveKeys(actual, expected, expectedKeys);

  // A path can name a primitive key, but only if its entry is paired by that key. So those entries are split off.
  const { pathsAhead } = context.scope;
  const isNamed = (key: unknown): boolean =>
    !isObjectLike(key) && (expected.has(key) || !!pathsAhead?.next(key)?.isIgnored);
  if (!pathsAhead || ![...expectedKeys, ...actual.keys()].some(isNamed)) {
    return byObjectKeys(actual, expected, context);
  }
  const half = (map: AnyMap, named: boolean): AnyMap =>
    new Map([...map].filter(([key]) => isNamed(key) === named));
  return listedParts(
    [true, false].map((named) => ({ actual: half(actual, named), expected: half(expected, named) })),
  );
}

function byPrimitiveKeys(actual: AnyMap, expected: AnyMap, expectedKeys: readonly unknown[]): Parts {
  const keys = expectedKeys.concat([...actual.keys()].filter((key) => !expected.has(key)));
  return {
    count: keys.length,
    actual: (index) => (actual.has(keys[index]) ? actual.get(keys[index]) : MISSING),
    expected: (index) => (index < expectedKeys.length ? expected.get(keys[index]) : MISSING),
    step: (index) => entryStep(keys[index]),
    scope: (index, outer) => scopeAt(outer, outer.pathsAhead?.next(keys[index])),
    missing: (index) => missingKey(actual.keys(), keys[index]),
  };
}

/** Pairs by the hashes of the keys if those settle it. Otherwise the entries are paired as `[key, value]` items. */
function byObjectKeys(actual: AnyMap, expected: AnyMap, context: ComparisonContext): Parts {
  const pathsAhead = context.scope.pathsAhead?.next();
  const [actualEntries, expectedEntries] = [[...actual], [...expected]];
  const keys = partition([...actual.keys(), ...expected.keys()], context.settings, 2, pathsAhead);
  const groups = Array.from(keys.groups, (indexes) => splitBySide(indexes, actualEntries.length));
  if (keys.needFullSearch.size > 0 || groups.flat().some((side) => side.length > 1)) {
    return anyOrderParts(actualEntries, expectedEntries, context, pathsAhead?.asEntry());
  }
  return listedParts(
    groups.flatMap(([actuals, expecteds]): Part[] => {
      const [actualKey, actualValue] = actuals.length > 0 ? actualEntries[actuals[0]] : [MISSING, MISSING];
      const [expectedKey, expectedValue] =
        expecteds.length > 0 ? expectedEntries[expecteds[0]] : [MISSING, MISSING];
      const step = entryStep(actualKey === MISSING ? expectedKey : actualKey);
      const values = { step, actual: actualValue, expected: expectedValue };
      if (actualKey === MISSING || expectedKey === MISSING) return [values];
      return [{ step: () => `.keys()[${actuals[0]}]`, actual: actualKey, expected: expectedKey }, values];
    }),
  );
}
