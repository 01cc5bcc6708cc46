import type { Matcher } from '../matcher';
import type { Unwrapped } from './expected';

/** Stands for a Map, a plain object, Headers or URLSearchParams that may have such an entry. */
export type MapLike<K, V> = { '~entry': [K, V] };

/** The type of the keys of a map of type `C`. */
export type KeyIn<C> =
  C extends Iterable<readonly [infer K, unknown]> ? K : C extends object ? PropertyKey : never;

/** The type of the values of a map of type `C`. */
export type ValueIn<C> =
  C extends Iterable<readonly [unknown, infer V]> ? V : C extends object ? C[keyof C] : never;

type Primitive = string | number | bigint | boolean | symbol | null | undefined;

/** Includes `true` if some value could be both an `A` and a `T`. Past six levels it takes that on trust. */
export type Overlap<A, T, Depth extends unknown[] = []> = unknown extends A
  ? true
  : unknown extends T
    ? true
    : Depth['length'] extends 6
      ? true
      : [A] extends [never]
        ? true
        : [T] extends [never]
          ? true
          : A extends unknown
            ? T extends unknown
              ? MemberOverlap<A, T, [...Depth, 0]>
              : never
            : never;

type MemberOverlap<A, T, Depth extends unknown[]> = A extends T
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

type ObjectOverlap<A, T, Depth extends unknown[]> =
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
          : KeyOverlap<A, T, Depth>;

type ListOverlap<Given, Wanted, Depth extends unknown[]> = false extends Extract<
  {
    [K in keyof Wanted]: Both<
      true,
      Overlap<K extends keyof Given ? Given[K] : Given[number & keyof Given], Wanted[K], Depth>
    >;
  },
  readonly unknown[]
>[number]
  ? false
  : true;

/** A branded string or an enum member may be compared with a literal, as `===` allows. */
type PrimitiveOverlap<A, T> = A extends string
  ? T extends string
    ? A extends object
      ? true
      : T extends `${A}`
        ? true
        : false
    : false
  : A extends number & object
    ? T extends number
      ? true
      : false
    : false;

type KeyOverlap<A, T, Depth extends unknown[]> = false extends {
  [K in keyof T]-?: K extends keyof A
    ? Both<true, Overlap<A[K], T[K], Depth>>
    : object extends Pick<T, K>
      ? true
      : false;
}[keyof T]
  ? false
  : true;

type Both<One, Other> = true extends One ? (true extends Other ? true : false) : false;

/** What those of the values or matchers `V` judge that could never match a `C`. */
export type Misfit<V, C> = V extends unknown
  ? true extends Overlap<C, Unwrapped<V>>
    ? never
    : Unwrapped<V>
  : never;

/** Appears in a compile error, to say that a matcher of `T` can never match an `Actual`. */
export interface CannotMatch<Actual, T> {
  'this matcher cannot match that type': [Actual, T];
}

/** A matcher whose type overlaps the actual's, where neither is simply wider, as with two unions. */
export type Overlapping<A, T, Proven> = Matcher<T, Proven> & IfOverlapping<A, T>;

export type IfOverlapping<A, T> = true extends Overlap<A, T> ? unknown : CannotMatch<A, T>;
