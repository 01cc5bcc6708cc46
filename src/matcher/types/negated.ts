import type { Judged, Opaque, Widened } from './expected';
import type { Deeper, MaxDepth } from './limits';
import type { Fits } from './overlap';

/** What `V` can match under `not`. A constant may be compared with any other of its type, since the two should differ. */
export type Negated<V, C> = [V] extends [C] ? C : Opaque<AgainstConstant<Judged<V, C>, C>, V>;

type AgainstConstant<T, C> = true extends Fits<C, T> ? T : true extends Fits<Loosened<C>, T> ? C : T;

/** Widens each literal type that stands alone, as in an object declared `as const`. A union stays as it is. */
type Loosened<C, Depth extends number = 0, Union = C> = C extends unknown
  ? [Union] extends [C]
    ? C extends readonly unknown[] | Readonly<Record<string, unknown>>
      ? Depth extends MaxDepth
        ? C
        : { [K in keyof C]: Loosened<C[K], Deeper<Depth>> }
      : Widened<C>
    : C
  : never;
