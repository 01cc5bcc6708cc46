import type { Matcher } from '../matcher/matcher';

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
        ? T extends Iterable<unknown>
          ? false
          : KeyOverlap<A, T, Depth>
        : T extends (...args: infer Wanted) => infer Result
          ? A extends (...args: infer Given) => infer Returned
            ? Both<Overlap<Returned, Result, Depth>, Overlap<Given[number], Wanted[number], Depth>>
            : false
          : T extends Iterable<infer Item>
            ? A extends Iterable<infer Held>
              ? Overlap<Held, Item, Depth>
              : false
            : KeyOverlap<A, T, Depth>;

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
    ? true extends Overlap<A[K], T[K], Depth>
      ? true
      : false
    : object extends Pick<T, K>
      ? true
      : false;
}[keyof T]
  ? false
  : true;

type Both<One, Other> = true extends One ? (true extends Other ? true : false) : false;

/** Appears in a compile error, to say that a matcher of `T` can never match an `Actual`. */
export interface CannotMatch<Actual, T> {
  'this matcher cannot match that type': [Actual, T];
}

/** A matcher whose type overlaps the actual's, where neither is simply wider, as with two unions. */
export type Overlapping<A, T, Proven> = Matcher<T, Proven> &
  (true extends Overlap<A, T> ? unknown : CannotMatch<A, T>);

/**
 * What is known of an `A` after a match. The index hides `A` from the compiler, which would otherwise infer
 * the literal type `5` for `assertThat(5, not(6))` and reject it.
 */
export type Narrowed<A, Proven> = unknown extends Proven ? [A][0] : Proven;

/** An `A`. The rest only shows the compiler that what is asserted of the parameter fits its type. */
export type Actual<A, Proven> = A | NoInfer<Narrowed<A, Proven>>;

/** The type of an `A` that has matched. */
export type Proved<A, Proven> = unknown extends Proven
  ? A
  : A extends Proven
    ? A
    : Proven extends A
      ? Proven
      : [Extract<A, object>] extends [never]
        ? never
        : A & Proven;
