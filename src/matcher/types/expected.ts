import type { AsymmetricMatcher, SinonMatcher } from '../../value/foreign-matchers';
import type { Matcher } from '../matcher';
import type { Deeper, MaxDepth, Primitive, Whole } from './limits';
import type { Pattern } from './pattern';

/**
 * A value or a matcher. `V` is the argument's own type. `C` is the type of the value that it will be matched
 * against, where the call's context tells; it gives callbacks their parameter types.
 */
export type Expected<V, C> = V | Context<NoInfer<C>>;

/** A list of values or matchers. See {@link Expected}. */
export type ExpectedList<V extends readonly unknown[], C> = V | readonly Context<NoInfer<C>>[];

/**
 * Matchers for `C` or for its parts. It only guides inference: the check is made by `assertThat`. The compiler expands
 * nested arrays at once, so `Depth` counts them.
 */
export type Context<C, Depth extends number = 0> =
  | { '~types'?(actual: C): unknown; matches: unknown }
  | {
      readonly [K in keyof (C & object)]: Context<
        Depth extends MaxDepth ? never : (C & object)[K],
        K extends number | `${number}` ? Deeper<Depth> : 0
      >;
    };

/** The type that a value or matcher `V` can match. A value that plainly fits the context `C` stands for `C`. */
export type Judged<V, C = never> = [V] extends [Pattern<C>] ? C : Specific<V, C>;

/** With no context to check a literal against, `not(1)` is about all numbers. */
export type Specific<V, C> = Opaque<SpecificType<V, C>, V>;

/**
 * Always `T`. The compiler tries to infer a factory's type parameters from each branch of its result, which is slow.
 * This hides the branches of `T` from that, and shows only `Inferred`, in a branch that is never taken.
 *
 * Inside a user's generic function, `T` is not known yet, so the compiler reasons from what the branches could give.
 * `Known` has no constraint, and so they seem to give nothing that could clash with the function's return type. That lets
 * `<T>(v: ValueOrMatcher<T>): Matcher<Iterable<T>> => hasItem(v)` compile. The price is that some wrong return types of
 * such a function compile too.
 */
export type Opaque<T, Inferred> = [T, 0] extends [infer Same, infer Known]
  ? Known extends 0
    ? Same
    : Known extends 1
      ? Inferred
      : never
  : never;

/**
 * Always `T`. While `Basis` depends on a type parameter of a user's function, the compiler accepts it for any return type
 * of that function, for the reason given at `Opaque`.
 */
export type Trusted<T, Basis = T> = [Basis, 0] extends [unknown, infer Known]
  ? Known extends 0
    ? T
    : never
  : never;

type SpecificType<V, C> =
  V extends Matcher<infer T> ? T : [C] extends [never] ? Widened<Unwrapped<V>> : Unwrapped<V>;

/** `T` with its literal types widened. Here and below, `Depth` is as in `Context`. */
export type Widened<T, Depth extends number = 0> = T extends string
  ? string
  : T extends number
    ? number
    : T extends boolean
      ? boolean
      : T extends bigint
        ? bigint
        : T extends readonly unknown[]
          ? Depth extends MaxDepth
            ? T
            : { [K in keyof T]: Widened<T[K], Deeper<Depth>> }
          : T extends Readonly<Record<string, unknown>>
            ? { [K in keyof T]: Widened<T[K]> }
            : T;

/** `V`, with each matcher inside it replaced by what that matcher judges. */
export type Unwrapped<V, Depth extends number = 0> = V extends Primitive
  ? V
  : V extends readonly unknown[]
    ? Depth extends MaxDepth
      ? V
      : { -readonly [K in keyof V]: Unwrapped<V[K], Deeper<Depth>> }
    : V extends Matcher<infer T>
      ? T
      : V extends AsymmetricMatcher | SinonMatcher
        ? unknown
        : V extends Whole
          ? V
          : V extends Readonly<Record<string, unknown>>
            ? { -readonly [K in keyof V]: Unwrapped<V[K]> }
            : V extends ReadonlyMap<infer K, infer E>
              ? ReadonlyMap<Unwrapped<K>, Unwrapped<E>>
              : V extends ReadonlySet<infer E>
                ? ReadonlySet<Unwrapped<E>>
                : V;

/** What a match by `V` proves: nothing, for a plain value. */
export type Proof<V> = V extends Matcher<never, infer Proven> ? Proven : unknown;

/** A class, abstract or not, whose instances are `T`. */
export type Class<T> = abstract new (...args: never) => T;

/** The type of the property `K` in whichever variants of `C` have it. */
export type PropertyIn<C, K> = C extends unknown ? (K extends keyof C ? C[K] : never) : never;

/** Stands for what is both an `A` and a `B`, where there is no such thing. `never` would fit every actual. */
export type Impossible<A, B> = { 'no value can match both': [A, B] };
