import { keysBeyondItems } from '../../value/added-fields';
import { knownLiteral } from '../../value/known-types';
import {
  answersEverything,
  getPrototypeOf,
  isArray,
  OBJECT_PROTOTYPE,
  ownKeys,
  read,
  readItem,
} from '../../value/read';
import type { Branch, Difference, Rules, Scope } from '../difference';
import { FieldParts, fieldsOf, identical, SequenceParts } from '../parts';
import { branchOf, record } from './branch';

// Arrays and literals are most of all data, so they have loops that make nothing until a part differs.

const ARRAY_PROTOTYPE: object = Array.prototype;

/** What the loops need of the comparison that they serve. */
export interface Walker {
  readonly rules: Rules;
  scope: Scope;
  /** How many parts were looked at. */
  steps: number;
  compare(actual: unknown, expected: unknown, depth: number): Difference | undefined;
  /** The general way to look one level into two values. */
  open(actual: unknown, expected: object, depth: number): Difference | undefined;
}

/** Compares two values up to their first difference. A branch that it gives may have parts left to compare. */
export function openShallow(
  walker: Walker,
  actual: unknown,
  expected: object,
  depth: number,
): Difference | undefined {
  if (typeof actual === 'object' && actual !== null && !isSpecial(walker)) {
    const prototype: unknown = getPrototypeOf(expected);
    if (prototype === getPrototypeOf(actual) && isArray(actual) === isArray(expected)) {
      if (
        prototype === ARRAY_PROTOTYPE &&
        isArray(actual) &&
        keysBeyondItems(expected as unknown[]).length === 0
      ) {
        return arrays(walker, actual, expected as unknown[], depth);
      }
      if (prototype === OBJECT_PROTOTYPE && areData(actual, expected, walker.rules)) {
        return literals(walker, actual, expected, depth);
      }
    }
  }
  return walker.open(actual, expected, depth);
}

/** Whether an option has more to say of these two than of their parts. */
function isSpecial({ rules, scope: { place } }: Walker): boolean {
  if (!rules.leniency) return false;
  return (
    rules.leniency.compareBy.length > 0 ||
    !!(place && (place.isIgnored || place.isAnyOrder || place.next()?.isIgnored))
  );
}

function compareAt(
  walker: Walker,
  step: PropertyKey,
  actual: unknown,
  expected: unknown,
  depth: number,
): Difference | undefined {
  const { scope } = walker;
  if (!scope.place) return walker.compare(actual, expected, depth + 1);
  walker.scope = { getters: scope.getters, derived: scope.derived, place: scope.place.next(step) };
  const difference = walker.compare(actual, expected, depth + 1);
  walker.scope = scope;
  return difference;
}

function areData(actual: object, expected: object, rules: Rules): boolean {
  if (rules.partial || answersEverything(actual) || answersEverything(expected)) return false;
  return !rules.isMatcher(expected) && !knownLiteral(expected);
}

function arrays(
  walker: Walker,
  actual: unknown[],
  expected: unknown[],
  depth: number,
): Difference | undefined {
  const { length } = expected;
  if (actual.length !== length) {
    return branchOf(actual, expected, new SequenceParts(actual, expected), depth, walker.scope);
  }
  walker.steps += length;
  for (let index = 0; index < length; index++) {
    const one = readItem(actual, index);
    const other = readItem(expected, index);
    const difference = one === other ? undefined : compareAt(walker, index, one, other, depth);
    if (difference) {
      const parts = new SequenceParts(actual, expected);
      return differingAt(branchOf(actual, expected, parts, depth, walker.scope), index, difference);
    }
  }
  return undefined;
}

function literals(walker: Walker, actual: object, expected: object, depth: number): Difference | undefined {
  const actualKeys = ownKeys(actual);
  const keys = ownKeys(expected);
  walker.steps += keys.length;
  if (!identical(actualKeys, keys)) {
    return branchOf(
      actual,
      expected,
      fieldsOf(actual, expected, keys, actualKeys, walker.rules),
      depth,
      walker.scope,
    );
  }
  for (let index = 0; index < keys.length; index++) {
    const one = read(actual, keys[index]);
    const other = read(expected, keys[index]);
    const difference = one === other ? undefined : compareAt(walker, keys[index], one, other, depth);
    if (difference) {
      const parts = new FieldParts(actual, expected, keys, keys);
      return differingAt(branchOf(actual, expected, parts, depth, walker.scope), index, difference);
    }
  }
  return undefined;
}

function differingAt(branch: Branch, index: number, difference: Difference): Branch {
  branch.next = index;
  record(branch, difference);
  return branch;
}
