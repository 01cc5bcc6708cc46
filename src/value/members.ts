import type { Fields } from './contents';
import { contentsOf } from './handlers';
import { ownPrototypesOf, privateMembersOf } from './private-members';
import { attempt, getOwnPropertyNames, getOwnPropertySymbols, hasOwn, isThrown, ownKeys, read } from './read';
import { silence } from './silence';
import { brandOf, type Type, typeOf } from './type-of';

// A member is a getter, or one of the conversions `toJSON`, `valueOf` and `toString`. Members can expose state that
// an instance's public fields do not hold.

const CONVERSIONS = ['toJSON', 'valueOf', 'toString'];

/** All that depends only on an instance's class. It is worked out once for each class. */
export interface ClassPlan {
  readonly getters: readonly PropertyKey[];
  /** The conversions that the class defines. */
  readonly conversions: readonly string[];
  /** The getters, and then the conversions. */
  readonly members: readonly PropertyKey[];
}

const plans = new WeakMap<Type, ClassPlan>();

export function planOf(instance: object): ClassPlan {
  const type = typeOf(instance);
  let plan = plans.get(type);
  if (!plan) {
    const { getters } = type;
    const prototypes = ownPrototypesOf(instance);
    const conversions = CONVERSIONS.filter(
      (name) => !getters.includes(name) && prototypes.some((prototype) => hasOwn(prototype, name)),
    );
    plans.set(type, (plan = { getters, conversions, members: [...getters, ...conversions] }));
  }
  return plan;
}

export function conversionsOf(instance: object): readonly string[] {
  return planOf(instance).conversions;
}

/** What a getter gives, or a `Thrown`. Nothing awaits a promise that it makes. */
export function readGetter(instance: object, key: PropertyKey): unknown {
  return silence(read(instance, key));
}

/** What a getter or a conversion gives, or a `Thrown`. */
export function readMember(instance: object, key: PropertyKey): unknown {
  if (typeOf(instance).getters.includes(key)) return readGetter(instance, key);
  return silence(attempt(() => (instance as Record<PropertyKey, () => unknown>)[key]()));
}

/** Whether a member's answer holds nothing to compare: a failed read, or a function, promise or iterator. */
export function holdsNoData(answer: unknown): boolean {
  const brand = brandOf(answer);
  return isThrown(answer) || brand === 'Function' || brand === 'Promise' || brand === 'Iterator';
}

/** The keys of the fields that are compared. An error's stack is not compared, but it is not hidden either. */
export function publicKeysOf(instance: object): readonly PropertyKey[] {
  if (typeOf(instance).brand !== 'Error') return ownKeys(instance);
  return ['stack', ...(contentsOf(instance) as Fields).keys].filter((key) => hasOwn(instance, key));
}

/** Whether an instance has private members, or fields that are not enumerable. */
export function hasHiddenState(instance: object): boolean {
  if (privateMembersOf(instance) !== 'none') return true;
  // These two calls are three times as fast as `Reflect.ownKeys`.
  return (
    getOwnPropertyNames(instance).length + getOwnPropertySymbols(instance).length >
    publicKeysOf(instance).length
  );
}

/**
 * Whether a value is an instance or an error that may hide state. One with no fields at all may keep its state where
 * nothing shows it, such as in a polyfill's WeakMap.
 */
export function mayHideState(value: object): boolean {
  const { brand } = typeOf(value);
  if (brand !== 'Instance' && brand !== 'Error') return false;
  return hasHiddenState(value) || ownKeys(value).length === 0;
}
