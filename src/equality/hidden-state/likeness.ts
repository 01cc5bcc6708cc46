import { type Child, childrenOf } from '../../value/children';
import { contentsOf } from '../../value/handlers';
import { MAX_ITEMS } from '../../value/items';
import { hasHiddenState, holdsNoData, mayHideState } from '../../value/members';
import { attempt, isObjectLike, isSame } from '../../value/read';
import { typeOf } from '../../value/type-of';
import { CANNOT_JUDGE, MATCH, MISMATCH, type Verdict } from '../verdict';

/** How many objects are opened in one answer. Two larger answers are not known to be alike. */
const MAX_OPENED = 100_000;
/** How many of those may be instances that may hide state. Their getters may make new instances without end. */
const MAX_OPENED_INSTANCES = 200;

/**
 * A rough comparison of two answers of one member. The real comparison cannot serve here: it would observe the
 * members inside the answers in turn, which takes exponential time.
 *
 * @param acceptsNew - If it is given, two different instances that may hide state are not opened. It says whether they are alike.
 */
export function likenessOf(
  first: unknown,
  second: unknown,
  acceptsNew?: (instance: object) => boolean,
): Verdict {
  let verdict: Verdict = MATCH;
  let opened = 0;
  let openedInstances = 0;
  const pairs = [[first, second]];
  // A pair that comes up again is not opened again, which ends cycles.
  const lastPartners = new Map<object, object>();
  for (const [one, other] of pairs) {
    if (isSame(one, other) || (holdsNoData(one) && holdsNoData(other))) continue;
    if (!isObjectLike(one) || !isObjectLike(other) || typeOf(one).id !== typeOf(other).id) return MISMATCH;
    if (lastPartners.get(one) === other) continue;
    lastPartners.set(one, other);
    if (mayHideState(one)) {
      if (acceptsNew && !acceptsNew(one)) return MISMATCH;
      if (acceptsNew || ++openedInstances > MAX_OPENED_INSTANCES) continue;
    }
    if (++opened > MAX_OPENED) return CANNOT_JUDGE;

    const [ones, others] = [firstChildrenOf(one), firstChildrenOf(other)];
    if (!haveSameKeys(ones, others)) return MISMATCH;
    if (ones.length === 0 && isUnreadable(one)) verdict = CANNOT_JUDGE;
    for (const [index, [, child]] of ones.entries()) pairs.push([child, others[index][1]]);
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

/** A Map's key that is an object is a child too, and is compared as one. */
function haveSameKeys(ones: readonly Child[], others: readonly Child[]): boolean {
  return (
    ones.length === others.length &&
    ones.every(([key], index) => isObjectLike(key) || isSame(key, others[index][0]))
  );
}

function isUnreadable(value: object): boolean {
  const { shape } = contentsOf(value);
  return shape === 'fields' ? hasHiddenState(value) : shape === 'opaque' || shape === 'node';
}
