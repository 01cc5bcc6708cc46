import type { Matcher } from '../matcher';
import type { Complaint } from './complaint';
import type { Context, Unwrapped } from './expected';
import type { Fits } from './overlap';

/**
 * The type of the matcher that an assertion takes for an `A`. `T` is what the one given judges, and is `never` until
 * that is inferred, so that the first branch gives the matcher's callbacks their types. If a `T` could never be an
 * `A`, it is a string that says why, which the compiler then prints as the parameter's type.
 */
export type MatcherFor<A, T, Proven = unknown> =
  | IfGeneric<T>
  | ([T] extends [never]
      ? Matcher<NoInfer<A>, Proven>
      : true extends Fits<A, T>
        ? Matcher<T, Proven> | Matcher<never, Proven>
        : UnlessGeneric<Fits<A, T>, Complaint<A, T>>);

/** The same for a value or a matcher `V`. */
export type ExpectedFor<A, V> =
  | IfGeneric<V>
  | ([V] extends [never]
      ? Context<NoInfer<A>>
      : true extends Fits<A, Unwrapped<V>>
        ? V
        : UnlessGeneric<Fits<A, Unwrapped<V>>, Complaint<A, Unwrapped<V>>>);

/** Accepts any argument while `T` depends on a type parameter, and is otherwise `never`. */
type IfGeneric<T> = NoInfer<AllOptional<T extends unknown ? never : never>>;

/** Accepts any argument while `Question` depends on a type parameter, and is otherwise the string `Text`. */
export type UnlessGeneric<Question, Text> = NoInfer<
  AllOptional<[Question, { text: Text }] extends [unknown, { text: infer Known }] ? Known : never>
>;

/**
 * A mapped type leaves a string or `never` as it is. A type that the compiler cannot work out yet, it takes for an
 * object with nothing required.
 */
type AllOptional<Type> = { [K in keyof Type]?: unknown };
