import { type Child, childrenOf } from '../../value/children';
import { contentsOf } from '../../value/handlers';
import { MAX_ITEMS } from '../../value/items';
import { conversionsOf, hasHiddenState, holdsNoData, publicKeysOf, readMember } from '../../value/members';
import { attempt, getPrototypeOf, isObjectLike, isSame, isThrown, ownKeys, read } from '../../value/read';
import { brandOf, typeOf } from '../../value/type-of';
import { CANNOT_JUDGE, MATCH, MISMATCH, type Verdict } from '../verdict';

// Hidden state is found by observation. A member is called on a copy that has the same prototype and only the public
// fields. If the copy gives the same answer, the member only restates those fields.

/** How many pairs of objects are opened to check that two answers are alike. */
const MAX_OPENED = 200;

export function publicCopyOf(instance: object, keys = publicKeysOf(instance)): object {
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

export function isSameOnCopy(answer: unknown, answerOfCopy: unknown): boolean {
  return !isThrown(answerOfCopy) && likenessOf(answer, answerOfCopy) === MATCH;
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
  return hasHiddenState(value) || [...typeOf(value).getters, ...conversionsOf(value)].some(reveals);
}

/**
 * A rough comparison of two answers of one member. The real comparison cannot serve here: it would observe the
 * members inside the answers in turn, which takes exponential time.
 */
function likenessOf(first: unknown, second: unknown): Verdict {
  let verdict: Verdict = MATCH;
  const pairs = [[first, second]];
  for (const [one, other] of pairs) {
    if (isSame(one, other) || (holdsNoData(one) && holdsNoData(other))) continue;
    if (!isObjectLike(one) || !isObjectLike(other) || typeOf(one).id !== typeOf(other).id) return MISMATCH;
    const [ones, others] = [firstChildrenOf(one), firstChildrenOf(other)];
    if (ones.length !== others.length) return MISMATCH;
    if (ones.length === 0 && isUnreadable(one)) verdict = CANNOT_JUDGE;
    for (const [index, [key, child]] of ones.entries()) {
      const [otherKey, otherChild] = others[index];
      if (!isObjectLike(key) && !isSame(key, otherKey)) return MISMATCH;
      if (isSame(child, otherChild)) continue;
      if (!isObjectLike(child) && !isObjectLike(otherChild)) return MISMATCH;
      if (pairs.length < MAX_OPENED) pairs.push([child, otherChild]);
    }
  }
  return verdict;
}

function firstChildrenOf(value: object): Child[] {
  const children: Child[] = [];
  attempt(() => {
    for (const child of childrenOf(value)) if (children.push(child) === MAX_ITEMS) return;
  });
  return children;
}

function isUnreadable(value: object): boolean {
  const { shape } = contentsOf(value);
  return shape === 'fields' ? hasHiddenState(value) : shape === 'opaque' || shape === 'node';
}
