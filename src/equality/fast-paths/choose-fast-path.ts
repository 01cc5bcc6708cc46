import { constructorOf, nativeName } from '../../value/classes';
import { hasRegisteredHandler, mayBeOfLibrary } from '../../value/handlers';
import { reactElement } from '../../value/libraries/react';
import { answersAnyKey } from '../../value/probe';
import { getPrototypeOf, isArray, OBJECT_PROTOTYPE } from '../../value/read';
import { typeOf } from '../../value/type-of';
import type { Scope } from '../context';
import type { Difference } from '../difference';
import { type ObservedClass, observedClassOf } from '../hidden-state';
import type { EqualitySettings } from '../settings';
import { compareBareBuiltIns } from './built-ins';
import { compareSimpleInstances } from './instances';
import { arePlainArrays, compareArrays, compareLiterals } from './plain-data';
import { NOT_COVERED, type FastPathResult, type Walker } from './walker';

// Most pairs of objects have one prototype, and no matcher, option or handler applies to them. The fast paths give the same
// results for those as the rules do, with far less work. `test/laws/fast-paths.test.ts` holds them to that.

/** The fast path for one class, and what it needs to know about that class. */
type FastPath =
  | { readonly kind: 'Object' | 'Date' | 'Set' | 'Map' | 'none' }
  | { readonly kind: 'Instance'; readonly observed: ObservedClass };

const fastPathsByPrototype = new WeakMap<object, FastPath>();
const PLAIN: FastPath = { kind: 'Object' };
// Held here because a global is slow to reach from inside Jest's sandbox.
const ARRAY_PROTOTYPE: object = Array.prototype;

/** Compares two values up to their first difference. A branch that it returns may have parts left to compare. */
export function compareOneLevel(
  walker: Walker,
  actual: unknown,
  expected: object,
  depth: number,
  scope: Scope,
): Difference | undefined {
  const mayBeCovered =
    typeof actual === 'object' && actual !== null && !optionApplies(walker.settings, scope);
  const result = mayBeCovered ? compareByFastPath(walker, actual, expected, depth, scope) : NOT_COVERED;
  return result === NOT_COVERED ? walker.applyRules(actual, expected, depth, scope) : result;
}

/** Whether an option may apply to the two values as a whole, rather than to one of their parts. */
function optionApplies({ compareBy }: EqualitySettings, { pathsAhead }: Scope): boolean {
  return (
    compareBy.length > 0 ||
    !!(pathsAhead && (pathsAhead.isIgnored || pathsAhead.isAnyOrder || pathsAhead.next()?.isIgnored))
  );
}

function compareByFastPath(
  walker: Walker,
  actual: object,
  expected: object,
  depth: number,
  scope: Scope,
): FastPathResult {
  const { settings } = walker;
  const prototype = getPrototypeOf(expected) as object | null;
  if (prototype !== getPrototypeOf(actual) || isArray(actual) !== isArray(expected)) return NOT_COVERED;
  if (isArray(actual)) {
    const arePlain = prototype === ARRAY_PROTOTYPE && arePlainArrays(actual, expected as unknown[], settings);
    return arePlain ? compareArrays(walker, actual, expected as unknown[], depth, scope) : NOT_COVERED;
  }
  const fastPath = prototype === OBJECT_PROTOTYPE || !prototype ? PLAIN : fastPathFor(expected, prototype);
  if (fastPath.kind === 'none' || answersAnyKey(actual) || answersAnyKey(expected)) return NOT_COVERED;
  if (hasRegisteredHandler(expected)) return NOT_COVERED;
  if (fastPath.kind !== 'Object' && fastPath.kind !== 'Instance') {
    return compareBareBuiltIns(walker, actual, expected, fastPath.kind, depth, scope);
  }
  if (settings.matchers.isMatcher(expected)) return NOT_COVERED;
  if (fastPath.kind === 'Instance') {
    return compareSimpleInstances(walker, actual, expected, fastPath.observed, depth, scope);
  }
  const isCovered = !settings.allowsMoreKeys && !reactElement.covers?.(expected);
  return isCovered ? compareLiterals(walker, actual, expected, depth, scope) : NOT_COVERED;
}

function fastPathFor(sample: object, prototype: object): FastPath {
  let fastPath = fastPathsByPrototype.get(prototype);
  if (!fastPath) fastPathsByPrototype.set(prototype, (fastPath = chooseFastPath(sample, prototype)));
  return fastPath;
}

function chooseFastPath(sample: object, prototype: object): FastPath {
  const { brand } = typeOf(sample);
  if (brand === 'Object') return PLAIN;
  // A subclass may be a matcher, or do anything in `has` or `get`.
  if (brand === 'Date' || brand === 'Set' || brand === 'Map') {
    return nativeName(constructorOf(prototype)) ? { kind: brand } : { kind: 'none' };
  }
  const isSimple = brand === 'Instance' && !mayBeOfLibrary(sample) && !(Symbol.asyncIterator in prototype);
  return isSimple ? { kind: brand, observed: observedClassOf(sample) } : { kind: 'none' };
}
