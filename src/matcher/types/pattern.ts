import type { Matcher } from '../matcher';
import type { HasMethods, Primitive, Whole } from './limits';

// The quick path. The compiler builds these types once for each type of actual value, and then only tests whether an
// expected value is assignable to them. If it is not, the slower `Overlap` decides.

/** The expected values that plainly fit a `C`. They may be read-only, and may have matchers inside. */
export type Pattern<C> = C extends Primitive | Whole
  ? C
  : C extends readonly (infer Item)[]
    ? C | (Item[] extends C ? readonly PartPattern<Item>[] : never)
    : HasMethods<C> extends true
      ? C
      : C | { readonly [K in keyof C]: PartPattern<C[K]> };

type PartPattern<C> = Pattern<C> | Matcher<C>;

/** Whether `V` plainly names some properties of a `C`, and no others. */
export type IsPartOf<V, C> = [V, keyof V] extends SomeProperties<C> ? true : false;

type SomeProperties<C> = [{ readonly [K in keyof C]?: PartPattern<C[K]> }, keyof C];
