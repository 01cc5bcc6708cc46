import type { Unwrapped } from './expected';
import type { ComparedMembers, Deeper, MaxDepth, Primitive, WithoutMethods } from './limits';

/** Stands for a Map, a plain object, Headers or URLSearchParams that may have such an entry. */
export type MapLike<K, V> = { '~entry': [K, V] };

/** The type of the keys of a map of type `C`. */
export type KeyIn<C> =
  C extends Iterable<readonly [infer K, unknown]> ? K : C extends object ? PropertyKey : never;

/** The type of the values of a map of type `C`. */
export type ValueIn<C> =
  C extends Iterable<readonly [unknown, infer V]> ? V : C extends object ? C[keyof C] : never;

/**
 * Includes `true` if some value could be both an `A` and a `T`. Most do so plainly, which is quick to see.
 *
 * `null` and `undefined` rule nothing out. A declared type is often wrong about them, and the compiler takes a variable
 * for one of them until it sees it assigned.
 */
export type Overlap<A, T, Depth extends number = 0> = [T] extends [A | null | undefined]
  ? true
  : [A] extends [T | null | undefined]
    ? true
    : Depth extends MaxDepth
      ? true
      : VariantOverlap<A, T, Deeper<Depth>>;

/** Tries each variant of the union `A` with each variant of the union `T`. */
type VariantOverlap<A, T, Depth extends number> = A extends T
  ? true
  : T extends A
    ? true
    : T extends Primitive
      ? PrimitiveOverlap<A, T>
      : A extends Primitive
        ? T extends Iterable<unknown> | MapLike<unknown, unknown>
          ? false
          : [keyof T] extends [never]
            ? false
            : KeyOverlap<A, T, Depth>
        : ObjectOverlap<A, T, Depth>;

type ObjectOverlap<A, T, Depth extends number> =
  T extends MapLike<infer Key, infer Value>
    ? Both<Overlap<KeyIn<A>, Key, Depth>, Overlap<ValueIn<A>, Value, Depth>>
    : T extends (...args: infer Wanted) => infer Result
      ? A extends (...args: infer Given) => infer Returned
        ? Both<Overlap<Returned, Result, Depth>, ListOverlap<Given, Wanted, Depth>>
        : false
      : [A, T] extends [readonly unknown[], readonly [unknown, ...unknown[]]]
        ? ListOverlap<A, T, Depth>
        : T extends Iterable<infer Item>
          ? A extends Iterable<infer Held>
            ? Overlap<Held, Item, Depth>
            : false
          : KeyOverlap<A, ComparedMembers<T>, Depth>;

/** The type at a position of a list. Past the end of a tuple anything may be there, as in a call's arguments. */
export type ItemAt<List, K> = K extends keyof List
  ? List[K]
  : List extends readonly unknown[]
    ? number extends List['length']
      ? List[number]
      : K extends number
        ? List[number]
        : unknown
    : unknown;

type ListOverlap<Given, Wanted, Depth extends number> = false extends Extract<
  { [K in keyof Wanted]: Some<Overlap<ItemAt<Given, K>, Wanted[K], Depth>> },
  readonly unknown[]
>[number]
  ? false
  : true;

/**
 * A branded string or an enum member may be compared with a literal, as `===` allows. So may a template type, since
 * the compiler does not find every way in which a text fits one.
 */
type PrimitiveOverlap<A, T> = A extends string
  ? T extends string
    ? A extends object
      ? true
      : T extends `${A}`
        ? true
        : Record<never, 0> extends Record<A, 0>
          ? true
          : false
    : false
  : A extends number & object
    ? T extends number
      ? true
      : false
    : false;

type KeyOverlap<A, T, Depth extends number> = false extends {
  [K in keyof T]-?: K extends keyof A ? Some<Overlap<A[K], T[K], Depth>> : MayAdd<A, T, K>;
}[keyof T]
  ? false
  : true;

/**
 * A key that `A` does not declare is no misspelling if it is optional, if `T` describes all the fields of an `A` besides,
 * or if `A` stands for an element of any kind.
 */
export type MayAdd<A, T, K extends keyof T> = object extends Pick<T, K> ? true : Some<TakesMoreKeys<A, T>>;

/** Listing the fields of a DOM node would be slow, and no test names them all. */
type TakesMoreKeys<A, T> = 'nodeType' extends keyof A
  ? 'nodeType' extends keyof T
    ? NamesAll<T, A>
    : IsAnyElement<A> | NamesAll<T, A>
  : NamesAll<T, A> | NamesAll<T, WithoutMethods<A>>;

type NamesAll<T, A> = [keyof A & keyof T] extends [never]
  ? false
  : object extends Omit<A, keyof T>
    ? true
    : false;

/** Whether `A` is `HTMLElement` or `Element`, as a query of the DOM gives. It works without the DOM's types too. */
type IsAnyElement<A> = [A, typeof globalThis] extends [
  { tagName: string; nodeType: number },
  { HTMLElement: { prototype: A } },
]
  ? true
  : false;

/** Whether a union of answers has a `true` in it. */
type Some<Answers> = true extends Answers ? true : false;

type Both<One, Other> = true extends One ? (true extends Other ? true : false) : false;

/** What those of the values or matchers `V` judge that could never match a `C`. */
export type Misfit<V, C> = V extends unknown
  ? true extends Fits<C, Unwrapped<V>>
    ? never
    : Unwrapped<V>
  : never;

/**
 * Whether a matcher of `T` could match an `A`. Passing the answer through
 * `infer` keeps the compiler from exploring all of `Overlap` while either is a type parameter.
 */
export type Fits<A, T> = [Some<Overlap<A, T>>] extends [infer Answer] ? Answer : never;

/** A map with such an entry: the context's type `C` if that could have one. */
export type MapWith<K, V, C> = [C] extends [never]
  ? AnyMap<K, V>
  : true extends Overlap<C, MapLike<K, V>>
    ? C
    : AnyMap<K, V>;

export type AnyMap<K, V> = ReadonlyMap<K, V> | MapLike<K, V>;
