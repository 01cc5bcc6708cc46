import { isPromise } from '../src/equality/difference';
import { MATCH, MISMATCH, type Verdict } from '../src/equality/verdict';
import type { Outcome } from '../src/matcher/judging/outcome';
import { constructorOf, nativeName } from '../src/value/classes';
import { getPrototypeOf, isArray } from '../src/value/read';
import { brandOf } from '../src/value/type-of';

// A Set or a Map can say at once whether it has a primitive. These helpers let a matcher ask, and not read every item.

/** Whether a value is of this very class. A subclass may do anything in `has` or `get`. */
export function isOfBuiltInClass(value: unknown, name: 'Array' | 'Map' | 'Set'): boolean {
  return brandOf(value) === name && nativeName(constructorOf(getPrototypeOf(value) as object)) === name;
}

/** A promise cannot be judged against a primitive, since it may resolve to that. */
export function holdsPromise(items: Iterable<unknown>): boolean {
  for (const item of items) if (typeof item === 'object' && isPromise(item)) return true;
  return false;
}

/** An outcome whose verdict is known. Only its explanation runs the long search. */
export function explainedBy(verdict: Verdict, search: () => Outcome): Outcome {
  return { verdict, explain: (report) => search().explain?.(report) };
}

/** A shorter array is searched item by item, so that each is read only once. */
const LONG_ARRAY = 100;

/** Whether a Set or a long array has a primitive. It gives nothing if only a judgement of every item can tell. */
export function lookUpItem(collection: object, item: unknown): Verdict | undefined {
  if (isOfBuiltInClass(collection, 'Set')) {
    const set = collection as ReadonlySet<unknown>;
    return set.has(item) ? MATCH : holdsPromise(set.values()) ? undefined : MISMATCH;
  }
  if (!isArray(collection) || collection.length <= LONG_ARRAY || !isOfBuiltInClass(collection, 'Array')) {
    return undefined;
  }
  return collection.includes(item) ? MATCH : holdsPromise(collection) ? undefined : MISMATCH;
}
