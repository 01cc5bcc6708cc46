import { type Brand, BUILT_IN_CLASSES, type BuiltIn, GENERAL_TYPES } from './built-ins';
import { chainFrom, constructorOf, nameOf, nativeName } from './classes';
import { isIterable } from './items';
import { followsProtocol, hasMethod } from './probe';
import { attempt, getPrototypeOf, hasOwn, isArray, isObjectLike, isThrown, read } from './read';

/** What an object's prototype says about the object. */
export interface Type {
  readonly brand: Brand;
  readonly builtIn: BuiltIn;
  /** Two objects have the same id if they are of one type, even if they were made in different realms. */
  readonly id: unknown;
  /** The name of the class. */
  readonly name: string;
  /** The public getters, including inherited ones. */
  readonly getters: readonly PropertyKey[];
}

function generalType(brand: keyof typeof GENERAL_TYPES, name: string): Type {
  return { brand, builtIn: GENERAL_TYPES[brand], id: brand, name, getters: [] };
}

const PLAIN_OBJECT = generalType('Object', '');
const FUNCTION = generalType('Function', 'Function');
const typesByPrototype = new WeakMap<object, Type>();

/** Throws if the object cannot be inspected, as with a revoked Proxy. */
export function typeOf(value: object): Type {
  if (typeof value === 'function') return FUNCTION;
  const prototype = getPrototypeOf(value) as object | null;
  let type = prototype ? typesByPrototype.get(prototype) : PLAIN_OBJECT;
  if (!type) typesByPrototype.set(prototype as object, (type = classify(prototype as object)));
  // A prototype cannot tell whether an object is a real array, or an iterator.
  if (isArray(value) !== (type.brand === 'Array')) {
    const brand = isArray(value) ? 'Array' : 'Instance';
    return { ...type, brand, builtIn: GENERAL_TYPES[brand] };
  }
  return type.brand === 'Instance' && isIterator(value) ? generalType('Iterator', type.name) : type;
}

/** The brand of any value. A primitive has none, and neither has an object that cannot be inspected. */
export function brandOf(value: unknown): Brand | undefined {
  const type = isObjectLike(value) ? attempt(() => typeOf(value)) : undefined;
  return isThrown(type) ? undefined : type?.brand;
}

function isIterator(value: object): boolean {
  if (!followsProtocol(value, 'next')) return false;
  return hasMethod(value, Symbol.iterator)
    ? (value as Iterable<unknown>)[Symbol.iterator]() === value
    : hasMethod(value, Symbol.asyncIterator);
}

function classify(prototype: object): Type {
  const chain = chainFrom(prototype).filter(
    (link) => nativeName(constructorOf(link)) !== 'Object' && Reflect.ownKeys(link).length > 0,
  );
  if (chain.length === 0) return PLAIN_OBJECT;
  const builtInLink = chain.find(brandOfPrototype);
  const brand = (builtInLink && brandOfPrototype(builtInLink)) ?? brandOfOtherClass(prototype);
  const builtIn: BuiltIn = { ...GENERAL_TYPES, ...BUILT_IN_CLASSES }[brand];
  const ownClass = constructorOf(prototype);
  return {
    brand,
    builtIn,
    id: builtIn.isByClass ? (nativeName(ownClass) ?? prototype) : builtInLink ? tagOf(builtInLink) : brand,
    // The fake clock of Jest, Vitest and Sinon makes its dates with a subclass.
    name: nameOf(ownClass).replace(/^ClockDate$/, 'Date') || tagOf(chain[0]) || 'Object',
    getters: [...new Set(chain.flatMap(gettersOf))],
  };
}

function brandOfPrototype(prototype: object): Brand | undefined {
  const tag = tagOf(prototype);
  if (hasOwn(BUILT_IN_CLASSES, tag)) {
    const brand = tag as keyof typeof BUILT_IN_CLASSES;
    return (BUILT_IN_CLASSES[brand].member as string) in prototype ? brand : undefined;
  }
  if (tag === 'Array') return tag;
  if (tag && hasOwn(prototype, 'BYTES_PER_ELEMENT')) return 'TypedArray';
  return tag.startsWith('Intl.') ? 'Intl' : undefined;
}

function brandOfOtherClass(prototype: object): Brand {
  return hasMethod(prototype, 'then') ? 'Promise' : 'Instance';
}

/** The name that a built-in prototype has in every realm. */
function tagOf(prototype: object): string {
  const tag = hasOwn(prototype, Symbol.toStringTag) && read(prototype, Symbol.toStringTag);
  if (typeof tag === 'string') return tag;
  // Some DOM emulators give their nodes no tag.
  return hasOwn(prototype, 'isEqualNode') ? 'Node' : (nativeName(constructorOf(prototype)) ?? '');
}

function gettersOf(prototype: object): string[] {
  return Object.getOwnPropertyNames(prototype).filter(
    (key) => Object.getOwnPropertyDescriptor(prototype, key)?.get !== undefined,
  );
}

/** Whether a value is a plain object, or an object of no named class, such as `process.env`. */
export function isRecord(value: unknown): value is object {
  const brand = brandOf(value);
  return brand === 'Object' || (brand === 'Instance' && typeOf(value as object).name === 'Object');
}

/** Whether a value iterates as `[key, value]` pairs and has the methods `has` and `get`, like a Map. */
export function isKeyed(value: unknown): value is ReadonlyMap<unknown, unknown> {
  if (!isIterable(value) || !hasMethod(value, 'has') || !hasMethod(value, 'get')) return false;
  const { brand, name } = typeOf(value);
  // The name counts too, because some DOM emulators give these classes no tag.
  const isWebMap = ['URLSearchParams', 'FormData', 'Headers'].some((web) => web === brand || web === name);
  return brand === 'Map' || isWebMap || '@@__IMMUTABLE_KEYED__@@' in value;
}
