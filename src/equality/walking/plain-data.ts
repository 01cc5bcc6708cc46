import { failedIndexes, isBareArray } from '../../value/added-fields';
import { mayHaveHandler } from '../../value/handlers';
import { isProxyMock } from '../../value/probe';
import {
  areIdentical,
  getPrototypeOf,
  isArray,
  isSame,
  OBJECT_PROTOTYPE,
  ownKeys,
  read,
} from '../../value/read';
import { type Scope, scopeAt } from '../context';
import { type Branch, branchOf, type Difference, recordPart } from '../difference';
import { FieldParts, itemAt, SequenceParts } from '../parts';
import type { EqualitySettings } from '../settings';

// Most data is arrays and plain objects. These loops give the same results for them as the rules do, but they
// allocate nothing until a part differs.

const ARRAY_PROTOTYPE: object = Array.prototype;

/** What the loops need from the comparison that they serve. */
export interface Walker {
  readonly settings: EqualitySettings;
  /** How many parts were looked at. */
  steps: number;
  compare(actual: unknown, expected: unknown, depth: number, scope: Scope): Difference | undefined;
  applyRules(actual: unknown, expected: object, depth: number, scope: Scope): Difference | undefined;
}

/** Compares two values up to their first difference. A branch that it returns may have parts left to compare. */
export function compareOneLevel(
  walker: Walker,
  actual: unknown,
  expected: object,
  depth: number,
  scope: Scope,
): Difference | undefined {
  if (typeof actual === 'object' && actual !== null && !optionApplies(walker.settings, scope)) {
    const prototype: unknown = getPrototypeOf(expected);
    if (prototype === getPrototypeOf(actual) && isArray(actual) === isArray(expected)) {
      if (
        prototype === ARRAY_PROTOTYPE &&
        isArray(actual) &&
        arePlainArrays(actual, expected as unknown[], walker.settings)
      ) {
        return compareArrays(walker, actual, expected as unknown[], depth, scope);
      }
      if (prototype === OBJECT_PROTOTYPE && arePlainObjects(actual, expected, walker.settings)) {
        return compareLiterals(walker, actual, expected, depth, scope);
      }
    }
  }
  return walker.applyRules(actual, expected, depth, scope);
}

/** Whether an option may apply to the two values as a whole, rather than to one of their parts. */
function optionApplies({ compareBy }: EqualitySettings, { pathsAhead }: Scope): boolean {
  return (
    compareBy.length > 0 ||
    !!(pathsAhead && (pathsAhead.isIgnored || pathsAhead.isAnyOrder || pathsAhead.next()?.isIgnored))
  );
}

function arePlainArrays(actual: unknown[], expected: unknown[], settings: EqualitySettings): boolean {
  if (!isBareArray(expected) || mayHaveHandler(expected)) return false;
  return settings.isStrict ? isBareArray(actual) : failedIndexes(actual).length === 0;
}

function arePlainObjects(actual: object, expected: object, settings: EqualitySettings): boolean {
  if (settings.allowsMoreKeys || isProxyMock(actual) || isProxyMock(expected)) return false;
  return !settings.matchers.isMatcher(expected) && !mayHaveHandler(expected);
}

function compareArrays(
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

function compareLiterals(
  walker: Walker,
  actual: object,
  expected: object,
  depth: number,
  scope: Scope,
): Difference | undefined {
  const actualKeys = ownKeys(actual);
  const keys = ownKeys(expected);
  walker.steps += keys.length;
  if (!areIdentical(actualKeys, keys)) {
    return branchOf(
      actual,
      expected,
      new FieldParts(actual, expected, walker.settings, keys, actualKeys),
      depth,
      scope,
    );
  }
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

function differingAt(branch: Branch, index: number, difference: Difference): Branch {
  branch.next = index;
  recordPart(branch, difference);
  return branch;
}
