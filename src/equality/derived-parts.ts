import { refusal } from '../shared/refusal';
import { OPAQUE, PROMISE } from '../value/kinds';
import { hidesState, privacyOf } from '../value/private-state';
import { attempt, hasMethod, hasOwn, isObjectLike, isThrown, read } from '../value/read';
import { kindOf, type Type } from '../value/type-of';
import type { Scope } from './difference';
import type { Pair } from './parts';

// The parts of an instance that its class works out: what its getters and its conversions give.

const MAX_GETTER_DEPTH = 100;

/** The methods, such as `toString`, through which an instance may tell of state that it hides. */
export function conversionsOf(instance: object): readonly string[] {
  const { conversions } = privacyOf(instance);
  return conversions.length > 0 && hidesState(instance) ? conversions : [];
}

/** What a getter or a conversion gives, or a `Thrown`. */
export function derive(instance: object, type: Type, key: PropertyKey): unknown {
  if (type.getters.includes(key)) return read(instance, key);
  return attempt(() => (instance as Record<PropertyKey, () => unknown>)[key]());
}

/** Those of the getters and conversions `keys` that give something to compare. */
export function derivedPairs(
  actual: object,
  expected: object,
  type: Type,
  scope: Scope,
  keys: readonly PropertyKey[],
): Pair[] {
  return keys.flatMap((key): Pair[] => {
    if (hasOwn(actual, key) && hasOwn(expected, key)) return [];
    const [one, other] = [derive(actual, type, key), derive(expected, type, key)];
    if ((isThrown(one) && isThrown(other)) || (isLive(one) && isLive(other))) return [];
    const isGetter = type.getters.includes(key);
    if (!isGetter && one === actual && other === expected) return [];
    // Stored links can go as deep as any value; only a getter that makes a new object each time may never end.
    if (isGetter && scope.getters >= MAX_GETTER_DEPTH && isObjectLike(one) && read(actual, key) !== one) {
      throw refusal(
        `The getter ${type.name}.${String(key)} keeps making new objects, over ${MAX_GETTER_DEPTH} levels deep. Give the class an equals method.`,
        RangeError,
      );
    }
    return [[isGetter ? key : () => `.${String(key)}()`, one, other]];
  });
}

/** A function, promise or iterator, which a getter makes anew and which holds no data to compare. */
export function isLive(value: unknown): boolean {
  const kind = kindOf(value);
  return typeof value === 'function' || kind === PROMISE || (kind === OPAQUE && hasMethod(value, 'next'));
}
