import type { AsymmetricMatcher, SinonMatcher } from '../../value/foreign-matchers';
import type { Matcher } from '../matcher';

/** Types that are compared as a whole, so that no matcher is looked for inside them. */
type Whole = Date | RegExp | Error | ArrayBufferView | PromiseLike<unknown> | ((...args: never) => unknown);

/**
 * A value or a matcher. `V` is the argument's own type. `C` is the type of the value that it will be matched
 * against, where the call's context tells; it gives callbacks their parameter types.
 */
export type Expected<V, C> = V | Context<NoInfer<C>>;

/** A list of values or matchers. See {@link Expected}. */
export type ExpectedList<V extends readonly unknown[], C> = V | readonly Context<NoInfer<C>>[];

/** Matchers for `C` or for its parts. It only guides inference: the check is made by `assertThat`. */
export type Context<C> =
  | { '~types'?(actual: C): unknown; matches: unknown }
  | { readonly [K in keyof (C & object)]: Context<(C & object)[K]> };

/** The type that a value or matcher `V` can match. A value that fits the context `C` stands for `C`. */
export type Judged<V, C = never> = [V] extends [C] ? C : Specific<V, C>;

/** With no context to check a literal against, `not(1)` is about all numbers. */
export type Specific<V, C> =
  V extends Matcher<infer T> ? T : [C] extends [never] ? Widened<Unwrapped<V>> : Unwrapped<V>;

export type Widened<T> = T extends string
  ? string
  : T extends number
    ? number
    : T extends boolean
      ? boolean
      : T extends bigint
        ? bigint
        : T extends readonly unknown[] | Readonly<Record<string, unknown>>
          ? { [K in keyof T]: Widened<T[K]> }
          : T;

/** `V`, with each matcher inside it replaced by what that matcher judges. */
export type Unwrapped<V> = V extends Primitive
  ? V
  : V extends readonly unknown[]
    ? { -readonly [K in keyof V]: Unwrapped<V[K]> }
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

export type Primitive = string | number | bigint | boolean | symbol | null | undefined;

/** What a match by `V` proves: nothing, for a plain value. */
export type Proof<V> = V extends Matcher<never, infer Proven> ? Proven : unknown;

/** Always `T`. It lets the compiler infer `C` from the context, where `T` is not made of `C`. */
export type Guided<T, C> = [T] extends [never] ? C : T;

/** Any iterable but a string. */
export type Collection<T> = Iterable<T> & object;

/** A class, abstract or not, whose instances are `T`. */
export type Class<T> = abstract new (...args: never) => T;

/** The type of the property `K` in whichever members of `C` have it. */
export type PropertyIn<C, K> = C extends unknown ? (K extends keyof C ? C[K] : never) : never;

/** Stands for what is both an `A` and a `B`, where there is no such thing. `never` would fit every actual. */
export type Impossible<A, B> = { 'no value can match both': [A, B] };
