import { chainFrom, constructorOf, nameOf, nativeName } from './classes';
import { isIterable } from './items';
import {
  ARRAY,
  BUILT_IN,
  DATE,
  FUNCTION,
  INSTANCE,
  type Kind,
  OPAQUE,
  PLAIN,
  PROMISE,
  TYPED_ARRAY,
} from './kinds';
import { knownClass, knownLiteral, type KnownType } from './known-types';
import {
  attempt,
  followsProtocol,
  getPrototypeOf,
  hasMethod,
  hasOwn,
  isArray,
  isObjectLike,
  isThrown,
  read,
} from './read';

/** What an object's prototype says about it. */
export interface Type {
  readonly kind: Kind;
  /** The same for two objects only if they are of one type, in whichever realms they were made. */
  readonly id: unknown;
  /** The name of its class. */
  readonly name: string;
  /** Its public getters, those that it inherits included. */
  readonly getters: readonly PropertyKey[];
  readonly known?: KnownType;
}

const PLAIN_TYPE: Type = { kind: PLAIN, id: 'Object', name: '', getters: [] };
const FUNCTION_TYPE: Type = { kind: FUNCTION, id: 'Function', name: 'Function', getters: [] };
const types = new WeakMap<object, Type>();

/** Throws if the object cannot be looked at, as a revoked proxy cannot. */
export function typeOf(value: object): Type {
  if (typeof value === 'function') return FUNCTION_TYPE;
  const prototype = getPrototypeOf(value) as object | null;
  let type = prototype ? types.get(prototype) : PLAIN_TYPE;
  if (!type) types.set(prototype as object, (type = classify(prototype as object)));
  if (isArray(value) !== (type.kind === ARRAY)) {
    return { ...type, kind: isArray(value) ? ARRAY : INSTANCE };
  }
  return type.kind === INSTANCE && isIterator(value) ? { ...type, kind: OPAQUE, id: 'Iterator' } : type;
}

/** The entry for a value in the table of known types, if it has one. */
export function knownTypeOf(value: object, type: Type): KnownType | undefined {
  return type.kind === PLAIN ? knownLiteral(value) : type.known;
}

/** The name to show for an object's type. */
export function nameFor(value: object, type: Type): string {
  const name = type.known?.name?.(value as never);
  return typeof name === 'string' ? name : type.name;
}

/** The kind of any value. A primitive has none, and neither has an object that cannot be looked at. */
export function kindOf(value: unknown): Kind | undefined {
  const type = isObjectLike(value) ? attempt(() => typeOf(value)) : undefined;
  return isThrown(type) ? undefined : type?.kind;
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
  if (chain.length === 0) return PLAIN_TYPE;
  const [kind, brand] = builtInKind(chain) ?? [hasMethod(prototype, 'then') ? PROMISE : INSTANCE, 'Promise'];
  const type = constructorOf(prototype);
  const known = knownClass(prototype);
  return {
    // Effect's `Equal` on an error or an array would leave out what their own kinds compare.
    known: kind === INSTANCE || !known?.equals ? known : undefined,
    kind,
    id: kind.byClass ? (nativeName(type) ?? prototype) : brand,
    name: nameOf(type) || brandOf(chain[0]) || 'Object',
    getters: [...new Set(chain.flatMap(gettersOf))],
  };
}

function builtInKind(chain: readonly object[]): [Kind, string] | undefined {
  for (const link of chain) {
    const brand = brandOf(link);
    const entry = hasOwn(BUILT_IN, brand) ? BUILT_IN[brand] : undefined;
    if (entry && entry[1] in link) return [entry[0], brand];
    if (brand === 'Array') return [ARRAY, brand];
    if (brand && hasOwn(link, 'BYTES_PER_ELEMENT')) return [TYPED_ARRAY, brand];
    if (brand.startsWith('Intl.')) return [OPAQUE, brand];
  }
  return undefined;
}

function brandOf(link: object): string {
  const tag = hasOwn(link, Symbol.toStringTag) && read(link, Symbol.toStringTag);
  if (typeof tag === 'string') return tag;
  // Some DOM emulators give their nodes no tag.
  return hasOwn(link, 'isEqualNode') ? 'Node' : (nativeName(constructorOf(link)) ?? '');
}

function gettersOf(link: object): string[] {
  return Object.getOwnPropertyNames(link).filter(
    (key) => Object.getOwnPropertyDescriptor(link, key)?.get !== undefined,
  );
}

/** A plain object, or one of no named class, such as `process.env`. */
export function isRecord(value: unknown): value is object {
  const kind = kindOf(value);
  return kind === PLAIN || (kind === INSTANCE && typeOf(value as object).name === 'Object');
}

/** Whether it iterates as `[key, value]` and answers to `has` and `get`, as a Map does. */
export function isKeyed(value: unknown): value is ReadonlyMap<unknown, unknown> {
  if (!isIterable(value) || !hasMethod(value, 'has') || !hasMethod(value, 'get')) return false;
  const { kind, id, name } = typeOf(value);
  // By name too, since some DOM emulators give these no brand.
  const isOfTheWeb = [id, name].some(
    (word) => word === 'URLSearchParams' || word === 'FormData' || word === 'Headers',
  );
  return !!kind.entries || isOfTheWeb || '@@__IMMUTABLE_KEYED__@@' in value;
}

/** The time of a `Date` from any realm, which is NaN if it is invalid. Nothing for any other value. */
export function timeOf(value: unknown): number | undefined {
  const time = kindOf(value) === DATE && attempt(() => (value as Date).getTime());
  return typeof time === 'number' ? time : undefined;
}
