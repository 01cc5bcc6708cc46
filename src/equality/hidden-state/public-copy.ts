import { allItems } from '../../value/items';
import {
  hasHiddenState,
  holdsNoData,
  mayHideState,
  planOf,
  publicKeysOf,
  readMember,
} from '../../value/members';
import { attempt, getPrototypeOf, isThrown, ownKeys, read } from '../../value/read';
import { brandOf, typeOf } from '../../value/type-of';
import { MATCH, MISMATCH } from '../verdict';
import { likenessOf } from './likeness';

// Hidden state is found by observation. A member is called on a copy that has the same prototype and only the public
// fields. If the copy gives the same answer, the member only restates those fields.

function publicCopyOf(instance: object, keys = publicKeysOf(instance)): object {
  const copy = Object.create(getPrototypeOf(instance) as object) as object;
  for (const key of keys) {
    Object.defineProperty(copy, key, {
      value: read(instance, key),
      writable: true,
      enumerable: true,
      configurable: true,
    });
  }
  return copy;
}

function isSameOnCopy(answer: unknown, answerOfCopy: unknown): boolean {
  return !isThrown(answerOfCopy) && likenessOf(answer, answerOfCopy) === MATCH;
}

/** Whether the items that an iterable instance gave follow from its public fields. */
export function itemsRestateFields(instance: object, items: readonly unknown[]): boolean {
  return isSameOnCopy(
    items,
    attempt(() => [...allItems(publicCopyOf(instance) as Iterable<unknown>)]),
  );
}

/** Whether a member that gave `answer` depends on more than the public fields, which have the given keys. */
export function readsHiddenState(
  instance: object,
  fieldKeys: readonly PropertyKey[],
  member: PropertyKey,
  answer: unknown,
): boolean {
  return !holdsNoData(answer) && !isSameOnCopy(answer, readMember(publicCopyOf(instance, fieldKeys), member));
}

/** Whether a member that gave `answer` gives the same again, which a getter that reads a clock does not. */
export function isSteady(instance: object, member: PropertyKey, answer: unknown): boolean {
  return likenessOf(answer, readMember(instance, member)) !== MISMATCH;
}

/**
 * Whether a getter that gave `answer` leads only to what is stored. It may give the same object each time, or a copy
 * such as `[...this.#items]`. A getter that makes a new instance, such as a vector's `negated`, could be followed without end.
 */
export function givesStoredState(instance: object, getter: PropertyKey, answer: unknown): boolean {
  return likenessOf(answer, read(instance, getter), () => false) === MATCH;
}

/** Whether the new instances in a getter's `answer` are of none of these classes, and show something to compare. */
export function makesOtherClasses(
  instance: object,
  getter: PropertyKey,
  answer: unknown,
  classes: readonly unknown[],
): boolean {
  const again = read(instance, getter);
  const isOfOtherClass = (made: object): boolean => !classes.includes(typeOf(made).id);
  return likenessOf(answer, again, isOfOtherClass) === MATCH && likenessOf(answer, again) === MATCH;
}

export function revealsHiddenState(
  instance: object,
  fieldKeys: readonly PropertyKey[],
  member: PropertyKey,
  answer: unknown,
): boolean {
  return readsHiddenState(instance, fieldKeys, member, answer) && isSteady(instance, member, answer);
}

/** Whether an instance shows no fields, but has state. */
export function hidesAllItsState(value: object): boolean {
  if (brandOf(value) !== 'Instance' || ownKeys(value).length > 0) return false;
  const reveals = (member: PropertyKey): boolean =>
    revealsHiddenState(value, [], member, readMember(value, member));
  return hasHiddenState(value) || planOf(value).members.some(reveals);
}

/** The getters that show an instance's private state. One that makes another instance of its class, such as `negated`, only restates it. */
export function gettersOfHiddenState(instance: object): PropertyKey[] {
  if (!mayHideState(instance)) return [];
  const { getters, id } = typeOf(instance);
  return getters.filter((getter) => {
    const answer = readMember(instance, getter);
    if (!revealsHiddenState(instance, publicKeysOf(instance), getter, answer)) return false;
    return (
      brandOf(answer) !== 'Instance' ||
      typeOf(answer as object).id !== id ||
      givesStoredState(instance, getter, answer)
    );
  });
}
