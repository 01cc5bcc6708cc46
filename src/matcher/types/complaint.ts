import type { Impossible, Widened } from './expected';
import type { ComparedMembers, Deeper, MaxDepth, Primitive } from './limits';
import type { ItemAt, KeyIn, MapLike, MayAdd, Overlap, ValueIn } from './overlap';
import type { OneOf, Words } from './type-words';

// The words of a compile error. They are worked out only for an assertion that is wrong.

/** Where and why a matcher of `T` could never match an `A`. `Path` is how the `A` was reached. */
export type Complaint<A, T, Path extends string = '', Depth extends number = 0> = [
  Depth extends MaxDepth ? never : OneOf<Inside<Closest<A, T>, T, Path, Deeper<Depth>>>,
] extends [infer Inner extends string]
  ? [Inner] extends [never]
    ? `${PathInWords<Path>} is ${Words<A>}, but the matcher wants ${Wanted<A, T>}`
    : Inner
  : never;

/** The variants of a union that have the tag which `T` asks for, such as `status: 'ok'`. If there are none, all of them. */
type Closest<A, T> = [Tagged<A, T>] extends [never] ? A : Tagged<A, T>;

type Tagged<A, T> = A extends unknown
  ? true extends { [K in keyof A & keyof T]: IsOtherTag<A[K], T[K]> }[keyof A & keyof T]
    ? never
    : A
  : never;

type IsOtherTag<Tag, Wanted> = [Tag, Wanted] extends [string | number | boolean, string | number | boolean]
  ? [Widened<Tag>] extends [Tag]
    ? false
    : true extends Overlap<Tag, Wanted>
      ? false
      : true
  : false;

type PathInWords<Path extends string> = Path extends '' ? 'the actual value' : Path;

/** A literal is named only against others of its type: `string` says more to a number than `'a'` does. */
type Wanted<A, T> = [T] extends [Impossible<infer One, infer Other>]
  ? `both ${Words<One>} and ${Words<Other>}`
  : Words<T extends Primitive ? ([Extract<A, Widened<T>>] extends [never] ? Widened<T> : T) : T>;

/** The complaint about a part, if it has one. */
type About<A, T, Path extends string, Depth extends number> =
  true extends Overlap<A, T> ? never : Complaint<A, T, Path, Depth>;

/** The complaints about the parts of those variants of `A` and `T` that have the same shape. */
type Inside<A, T, Path extends string, Depth extends number> = A extends Primitive | PromiseLike<unknown>
  ? never
  : T extends Primitive | Date | RegExp | Impossible<unknown, unknown>
    ? never
    : T extends MapLike<infer Key, infer Value>
      ? | About<KeyIn<A>, Key, `a key of ${PathInWords<Path>}`, Depth>
        | About<ValueIn<A>, Value, `${Path}.get(…)`, Depth>
      : T extends (...args: infer Passed) => infer Result
        ? A extends (...args: infer Taken) => infer Returned
          ? | About<Returned, Result, `${Path}(returned)`, Depth>
            | InList<Taken, Passed, `${Path}(arguments)`, Depth>
          : never
        : T extends Iterable<infer Item>
          ? InItems<A, T, Item, Path, Depth>
          : A extends ((...args: never) => unknown) | Date
            ? never
            : InKeys<A, ComparedMembers<T>, Path, Depth>;

type InItems<A, T, Item, Path extends string, Depth extends number> = [A, T] extends [
  readonly unknown[],
  readonly [unknown, ...unknown[]],
]
  ? InList<A, T, Path, Depth>
  : [A, T] extends [ReadonlyMap<infer Key, infer Value>, ReadonlyMap<infer WantedKey, infer WantedValue>]
    ? | About<Key, WantedKey, `a key of ${PathInWords<Path>}`, Depth>
      | About<Value, WantedValue, `${Path}.get(…)`, Depth>
    : A extends Iterable<infer Held>
      ? About<Held, Item, `${Path}[number]`, Depth>
      : never;

type InList<A, T, Path extends string, Depth extends number> = Extract<
  { [K in keyof T]-?: About<ItemAt<A, K>, T[K], `${Path}[${K extends string ? K : 'number'}]`, Depth> },
  readonly unknown[]
>[number];

type InKeys<A, T, Path extends string, Depth extends number> = {
  [K in keyof T & (string | number)]-?: K extends keyof A
    ? About<A[K], T[K], `${Path}.${K}`, Depth>
    : true extends MayAdd<A, T, K>
      ? never
      : `${Path}.${K} is not in the type of ${PathInWords<Path>}, but the matcher wants it; to check that it is absent, use hasKey`;
}[keyof T & (string | number)];
