import type { Opaque, Specific } from './expected';
import type { HasMethods, Primitive, Shallow, Whole, WithoutMethods } from './limits';
import type { Pattern } from './pattern';

/** Like `Judged`, for a comparison that looks only at data. */
export type JudgedAsData<V, C> = [V] extends [Pattern<C>] ? C : Opaque<DataOf<Specific<V, C>>, V>;

/** The type of any value that has the data of a `T`, whatever its classes and the order of its arrays. */
type DataOf<T> = T extends Primitive | Whole
  ? T
  : T extends readonly (infer Item)[]
    ? DataOf<Item>[]
    : T extends ReadonlyMap<infer Key, infer Value>
      ? ReadonlyMap<DataOf<Key>, DataOf<Value>>
      : T extends ReadonlySet<infer Item>
        ? ReadonlySet<DataOf<Item>>
        : unknown extends T
          ? T
          : WithoutMethods<T> extends infer Fields
            ? HasMethods<T> extends true
              ? T | { [K in keyof Fields]: Shallow<Fields[K]> }
              : { [K in keyof Fields]: DataOf<Fields[K]> }
            : never;
