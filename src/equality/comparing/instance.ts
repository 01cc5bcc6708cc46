import { chainFrom, sourceOf } from '../../value/classes';
import { allItems, isIterable } from '../../value/items';
import { ERROR } from '../../value/kinds';
import { hidesState } from '../../value/private-state';
import { getPrototypeOf, hasMethod, hasOwn, ownKeys, read } from '../../value/read';
import type { Type } from '../../value/type-of';
import { conversionsOf, derivedPairs } from '../derived-parts';
import type { Leaf, Parts, Referee, Scope } from '../difference';
import { type FieldParts, fieldsOf, identical, listedParts, type Pair } from '../parts';
import { CANNOT_JUDGE, MISMATCH } from '../verdict';

/** Two instances of one class: the parts to compare, or the result if there is no need to. */
export function openInstances(
  actual: object,
  expected: object,
  type: Type,
  scope: Scope,
  referee: Referee,
): Parts | Leaf | undefined {
  const { leniency } = referee.rules;
  const [keys, expectedKeys] = [ownKeys(actual), ownKeys(expected)];
  const hasEquals =
    (!leniency || leniency.useEquals || keys.length + expectedKeys.length === 0) &&
    hasMethod(actual, 'equals');
  // By data, what is worked out from the fields must not bring back one that is ignored.
  const fieldsSuffice = !!leniency && !hidesState(actual);
  const conversions = conversionsOf(actual);
  // A class's own methods would make nonsense of a matcher.
  const isPattern = (hasEquals || conversions.length > 0) && referee.holdsMatcher(expected);
  // A method of that name that gives no boolean, as in a query builder, is about something else.
  const said =
    hasEquals && !isPattern ? (actual as { equals(other: object): unknown }).equals(expected) : undefined;
  if (said === true) return undefined;
  const items = (!fieldsSuffice || said === false) &&
    isIterable(actual) &&
    isIterable(expected) && [[...allItems(actual)], [...allItems(expected)]];
  // Many a collection's `equals` is shallow, so it has the last word only if its items cannot be the reason.
  if (said === false && (!items || identical(items[0], items[1]))) return rejectedByEquals(actual, expected);

  const fields = fieldsOf(actual, expected, expectedKeys, keys, referee.rules);
  const followsGetters =
    isPattern || fieldsSuffice ? hidesState(actual) : fields.count === 0 || !scope.derived;
  const derived = derivedPairs(actual, expected, type, scope, [
    ...(followsGetters ? type.getters : []),
    ...(isPattern ? [] : conversions),
  ]);
  if (fields.count + derived.length === 0 && !items && hidesState(actual)) {
    return { verdict: CANNOT_JUDGE, actual, expected, cause: 'hidden' };
  }
  return withDerived(fields, items ? [[undefined, items[0], items[1]]] : [], derived, scope);
}

/** Two errors of one class. */
export function openErrors(
  actual: object,
  expected: object,
  type: Type,
  scope: Scope,
  referee: Referee,
): Parts {
  const [keys, expectedKeys] = [actual, expected].map((error) => ERROR.keys?.(error) ?? []);
  const fields = fieldsOf(actual, expected, expectedKeys, keys, referee.rules);
  const getters = scope.derived
    ? []
    : type.getters.filter((key) => !keys.includes(key) && !readsStack(actual, key));
  if (getters.length === 0) return fields;
  const shown = ['stack', ...keys].filter((key) => hasOwn(actual, key));
  // As for an instance: what is worked out from the fields would undo a matcher or an option that applies to them.
  if (!hidesState(actual, shown) && (referee.rules.leniency || referee.holdsMatcher(expected))) {
    return fields;
  }
  const derived = derivedPairs(actual, expected, type, scope, getters).filter(
    ([, one, other]) => !(quotesStack(actual, one) && quotesStack(expected, other)),
  );
  return withDerived(fields, [], derived, scope);
}

export function rejectedByEquals(actual: object, expected: object): Leaf {
  return { verdict: MISMATCH, actual, expected, cause: 'equals' };
}

function withDerived(
  fields: FieldParts,
  items: readonly Pair[],
  derived: readonly Pair[],
  scope: Scope,
): Parts {
  if (items.length + derived.length === 0) return fields;
  const own = fields.count;
  const rest = listedParts([...items, ...derived]);
  const inGetter: Scope = { getters: scope.getters + 1, derived: scope.derived || own > 0 };
  return {
    count: own + rest.count,
    step: (index) => (index < own ? fields.step(index) : rest.step(index - own)),
    actual: (index) => (index < own ? fields.actual(index) : rest.actual(index - own)),
    expected: (index) => (index < own ? fields.expected(index) : rest.expected(index - own)),
    scope: (index) => (index < own + items.length ? undefined : inGetter),
    // Only a conversion has a step that is no key.
    restates: (index) => index >= own && typeof rest.step(index - own) === 'function',
    missing: (index) => fields.missing(index),
    firstDerived: own,
  };
}

function readsStack(error: object, key: PropertyKey): boolean {
  const owner = chainFrom(getPrototypeOf(error) as object).find((link) => hasOwn(link, key));
  // eslint-disable-next-line @typescript-eslint/unbound-method -- only its text is read
  return key === 'stack' || /\.stack\b/.test(sourceOf(Object.getOwnPropertyDescriptor(owner, key)?.get));
}

/** Whether a text, or a list of lines, has a `file:line:column` from the error's stack. */
function quotesStack(error: object, value: unknown): boolean {
  const place = /[^\s(]{1,200}:\d+:\d+/.exec(
    [value]
      .flat()
      .filter((line) => typeof line === 'string')
      .join(' '),
  );
  return !!place && String(read(error, 'stack')).includes(place[0]);
}
