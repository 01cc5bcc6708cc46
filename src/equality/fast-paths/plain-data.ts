import { failedIndexes, isBareArray } from '../../value/added-fields';
import { hasRegisteredHandler } from '../../value/handlers';
import { areIdentical, isSame, ownKeys, read } from '../../value/read';
import { type Scope, scopeAt } from '../context';
import { branchOf, type Difference } from '../difference';
import { FieldParts, itemAt, SequenceParts } from '../parts';
import type { EqualitySettings } from '../settings';
import { differingAt, type Walker } from './walker';

// Most data is arrays and plain objects. These loops give the same results for them as the rules do, but they
// allocate nothing until a part differs.

export function arePlainArrays(actual: unknown[], expected: unknown[], settings: EqualitySettings): boolean {
  if (!isBareArray(expected) || hasRegisteredHandler(expected)) return false;
  return settings.isStrict ? isBareArray(actual) : failedIndexes(actual).length === 0;
}

export function compareArrays(
  walker: Walker,
  actual: unknown[],
  expected: unknown[],
  depth: number,
  scope: Scope,
): Difference | undefined {
  const { settings } = walker;
  const { length } = expected;
  if (actual.length !== length) {
    return branchOf(actual, expected, new SequenceParts(actual, expected, settings), depth, scope);
  }
  walker.steps += length;
  for (let index = 0; index < length; index++) {
    const actualItem = itemAt(actual, index, settings);
    const expectedItem = itemAt(expected, index, settings);
    if (isSame(actualItem, expectedItem)) continue;
    const difference = walker.compare(
      actualItem,
      expectedItem,
      depth + 1,
      scopeAt(scope, scope.pathsAhead?.next(index)),
    );
    if (difference) {
      const parts = new SequenceParts(actual, expected, settings);
      return differingAt(branchOf(actual, expected, parts, depth, scope), index, difference);
    }
  }
  return undefined;
}

export function compareLiterals(
  walker: Walker,
  actual: object,
  expected: object,
  depth: number,
  scope: Scope,
): Difference | undefined {
  const actualKeys = ownKeys(actual);
  const keys = ownKeys(expected);
  if (areIdentical(actualKeys, keys)) return compareFields(walker, actual, expected, keys, depth, scope);
  walker.steps += keys.length;
  return branchOf(
    actual,
    expected,
    new FieldParts(actual, expected, walker.settings, keys, actualKeys),
    depth,
    scope,
  );
}

/** Compares the fields of two objects that have the same keys. */
export function compareFields(
  walker: Walker,
  actual: object,
  expected: object,
  keys: readonly PropertyKey[],
  depth: number,
  scope: Scope,
): Difference | undefined {
  walker.steps += keys.length;
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index];
    const actualField = read(actual, key);
    const expectedField = read(expected, key);
    if (isSame(actualField, expectedField)) continue;
    const difference = walker.compare(
      actualField,
      expectedField,
      depth + 1,
      scopeAt(scope, scope.pathsAhead?.next(key)),
    );
    if (difference) {
      const parts = new FieldParts(actual, expected, walker.settings, keys, keys);
      return differingAt(branchOf(actual, expected, parts, depth, scope), index, difference);
    }
  }
  return undefined;
}
