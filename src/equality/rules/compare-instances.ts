import type { Fields } from '../../value/contents';
import { contentsOf } from '../../value/handlers';
import { allItems, isIterable } from '../../value/items';
import { hasHiddenState, mayHideState } from '../../value/members';
import { privateMembersOf } from '../../value/private-members';
import { hasMethod } from '../../value/probe';
import { areIdentical, isSame, ownKeys } from '../../value/read';
import { brandOf, typeOf } from '../../value/type-of';
import type { ComparisonContext } from '../context';
import { type FirstParts, hiddenDifference, type Leaf, mismatchOf } from '../difference';
import {
  hidesAllItsState,
  itemsRestateFields,
  type Observation,
  observeMembers,
  partsOfMembers,
} from '../hidden-state';
import { FieldParts, NO_PARTS, type Part, type Parts, withDerivedParts } from '../parts';
import type { EqualitySettings } from '../settings';

/** Rule 3: compares two instances by their `equals` method, fields, items and members. By data, one may be a literal. */
export function compareInstances(actual: object, expected: object, context: ComparisonContext): Parts | Leaf {
  const { settings } = context;
  const fields = fieldsOf(actual, expected, settings);
  if (typeOf(actual).id !== typeOf(expected).id) return compareTwoClasses(actual, expected, fields, context);
  if (!settings.isStrict || fields.count === 0) return compareOneClass(actual, expected, fields, context);
  // A getter may change a field, as one that sorts a list in place does. `node:assert` would have seen the field as it was.
  const continued = (): Parts | Leaf => compareOneClass(actual, expected, fields, context);
  return Object.assign(fieldsOf(actual, expected, settings), { continued }) satisfies FirstParts;
}

function compareOneClass(
  actual: object,
  expected: object,
  fields: Parts,
  context: ComparisonContext,
): Parts | Leaf {
  const { settings } = context;
  const isError = brandOf(actual) === 'Error';

  const asksEqualsFirst = !isError && (settings.useEquals || fields.count === 0);
  const isEqual = asksEqualsFirst ? askEquals(actual, expected, context) : undefined;
  if (isEqual === true) return settings.isStrict ? fields : NO_PARTS;
  const items = isError ? undefined : itemsPart(actual, expected, settings.isByData && isEqual === undefined);
  if (isEqual === false && isRejectionFinal(items, context)) {
    return mismatchOf(actual, expected, 'equalsMethod');
  }

  const members = observeMembers(actual, expected, context);
  if (!items && !isError) {
    const rejection =
      fields.count === 0
        ? judgeWithoutFields(actual, expected, members, isEqual)
        : askEqualsLast(actual, expected, fields, members, context);
    if (rejection) return rejection;
  }
  const memberParts = partsOfMembers(members, actual, expected, context);
  return withDerivedParts(fields, items ? [items, ...memberParts] : memberParts);
}

/** Whether a "no" from `equals` ends the comparison. */
function isRejectionFinal(items: ItemsPart | undefined, { settings, scope }: ComparisonContext): boolean {
  // A collection's `equals` is often shallow, so items that are not identical are compared in depth.
  if (items && !areIdentical(items.actual, items.expected)) return false;
  // By data, `equals` must not undo an option that applies to what the getters reveal.
  return settings.useEquals || !(scope.pathsAhead ?? settings.tolerance);
}

/** Two instances with hidden state must not pass if nothing of that state can be compared. */
function judgeWithoutFields(
  actual: object,
  expected: object,
  members: readonly Observation[],
  isEqual: boolean | undefined,
): Leaf | undefined {
  if (isEqual !== false && !hasHiddenState(actual)) return undefined;
  if (members.some((member) => (member.isGetter ? member.readsHiddenState() : member.revealsState()))) {
    return undefined;
  }
  if (isEqual === false) return mismatchOf(actual, expected, 'equalsMethod');
  // A getter that reads a WeakMap gives the same answer on a copy while the state is `undefined`.
  const mayShowState = privateMembersOf(actual) !== 'guarded' && members.some(({ isGetter }) => isGetter);
  return mayShowState ? undefined : hiddenDifference(actual, expected);
}

/** By data, a "no" from `equals` is believed if only private state that nothing else reveals can be its reason. */
function askEqualsLast(
  actual: object,
  expected: object,
  fields: Parts,
  members: readonly Observation[],
  context: ComparisonContext,
): Leaf | undefined {
  if (context.settings.useEquals || privateMembersOf(actual) === 'none' || !hasMethod(actual, 'equals')) {
    return undefined;
  }
  if (!areAllIdentical(fields) || members.some((member) => member.revealsState())) return undefined;
  return askEquals(actual, expected, context) === false
    ? mismatchOf(actual, expected, 'equalsMethod')
    : undefined;
}

function compareTwoClasses(
  actual: object,
  expected: object,
  fields: Parts,
  context: ComparisonContext,
): Parts | Leaf {
  const areInstances = [actual, expected].every((value) => brandOf(value) === 'Instance');
  const items = areInstances ? itemsPart(actual, expected, true) : undefined;
  const members = observeMembers(actual, expected, context);
  const derived = [...(items ? [items] : []), ...partsOfMembers(members, actual, expected, context)];
  if (fields.count === 0) {
    const comparesNothing = !items && !members.some((member) => member.revealsState());
    const isHidden = comparesNothing && [actual, expected].some(hidesAllItsState);
    return isHidden ? hiddenDifference(actual, expected) : withDerivedParts(fields, derived);
  }
  // An instance that shows no fields may hold the other side's data in another way, unless its getters answer for it all.
  const showsNoFields = (value: object): boolean =>
    brandOf(value) === 'Instance' && ownKeys(value).length === 0 && hasHiddenState(value);
  const isAnswered =
    brandOf(expected) === 'Object' && ownKeys(expected).every((key) => typeOf(actual).getters.includes(key));
  if (showsNoFields(expected) || (showsNoFields(actual) && !isAnswered)) {
    return hiddenDifference(actual, expected);
  }
  return withDerivedParts(fields, derived);
}

function fieldsOf(actual: object, expected: object, settings: EqualitySettings): Parts {
  const actualKeys = (contentsOf(actual) as Fields).keys;
  const expectedKeys = (contentsOf(expected) as Fields).keys;
  // An instance's getter answers for a key that an expected literal names.
  const getters = brandOf(expected) === 'Object' ? typeOf(actual).getters : [];
  const namedGetters = getters.filter((key) => expectedKeys.includes(key));
  return new FieldParts(actual, expected, settings, expectedKeys, actualKeys.concat(namedGetters));
}

function areAllIdentical(parts: Parts): boolean {
  for (let index = 0; index < parts.count; index++) {
    if (!isSame(parts.actual(index), parts.expected(index))) return false;
  }
  return true;
}

/** What the actual instance's `equals` method says, if it can be asked. */
function askEquals(actual: object, expected: object, context: ComparisonContext): boolean | undefined {
  // A class's own method would make nonsense of a matcher.
  if (!hasMethod(actual, 'equals') || context.matchersIn(expected).length > 0) return undefined;
  const answer = (actual as { equals(other: object): unknown }).equals(expected);
  // A method of that name that gives no boolean, as in a query builder, is about something else.
  return typeof answer === 'boolean' ? answer : undefined;
}

interface ItemsPart extends Part {
  readonly actual: readonly unknown[];
  readonly expected: readonly unknown[];
}

/** The items of two iterables. By data they are left out if they only restate the fields, to which options may apply. */
function itemsPart(actual: object, expected: object, onlyIfHidden: boolean): ItemsPart | undefined {
  if (!isIterable(actual) || !isIterable(expected)) return undefined;
  if (onlyIfHidden && !mayHideState(actual) && !mayHideState(expected)) return undefined;
  const part = { actual: [...allItems(actual)], expected: [...allItems(expected)] };
  const isLeftOut =
    onlyIfHidden && itemsRestateFields(actual, part.actual) && itemsRestateFields(expected, part.expected);
  return isLeftOut ? undefined : part;
}
