import { areIdentical, stringKeys } from '../../value/read';
import type { Scope } from '../context';
import { branchOf } from '../difference';
import { type ObservedClass, observeDifferingMembers, partsOfMembers } from '../hidden-state';
import { FieldParts, NO_PARTS, withDerivedParts } from '../parts';
import { MISMATCH } from '../verdict';
import { compareFields } from './plain-data';
import { hasOnly, NOT_COVERED, type FastPathResult, type Walker } from './walker';

// Held here because a global is slow to reach from inside Jest's sandbox.
const ITERATOR: typeof Symbol.iterator = Symbol.iterator;

/** Covers two instances that have the same fields, no other own property, no `equals` method and no items. */
export function compareSimpleInstances(
  walker: Walker,
  actual: object,
  expected: object,
  observed: ObservedClass,
  depth: number,
  scope: Scope,
): FastPathResult {
  const { settings } = walker;
  const keys = stringKeys(expected);
  if (keys.length === 0 || !areIdentical(stringKeys(actual), keys) || mayHaveEqualsOrItems(actual)) {
    return NOT_COVERED;
  }
  if (!hasOnly(keys.length, actual) || !hasOnly(keys.length, expected)) return NOT_COVERED;
  const asksMembers =
    observed.members.length > 0 &&
    (observed.hasPrivateMembers || !(settings.isByData || scope.isInsideGetter));
  if (!asksMembers) return compareFields(walker, actual, expected, keys, depth, scope);

  if (settings.isStrict) {
    const difference = compareFields(walker, actual, expected, keys, depth, scope);
    // If a field cannot be judged, a member may still differ.
    if (difference) return difference.verdict === MISMATCH ? difference : NOT_COVERED;
  }
  const differing = observeDifferingMembers(actual, expected, keys, observed);
  if (differing.length === 0) {
    return settings.isStrict ? undefined : compareFields(walker, actual, expected, keys, depth, scope);
  }
  const members = partsOfMembers(differing, actual, expected, walker.contextAt(depth, scope));
  const fields = settings.isStrict ? NO_PARTS : new FieldParts(actual, expected, settings, keys, keys);
  walker.steps += fields.count + members.length;
  return branchOf(actual, expected, withDerivedParts(fields, members), depth, scope);
}

function mayHaveEqualsOrItems(instance: { equals?: unknown; [Symbol.iterator]?: unknown }): boolean {
  try {
    return instance.equals !== undefined || instance[ITERATOR] !== undefined;
  } catch {
    // A strict Proxy throws for an unknown key, which the rules allow for.
    return true;
  }
}
