import type { UnlessGeneric } from '../../src/matcher/types/matcher-for';

/** An `S`, if that could be a stream. */
export type MaybeStream<S> = unknown extends S
  ? S
  : [Extract<S, AnyStream>] extends [never]
    ? UnlessGeneric<S, 'an async iterable, a stream or an Observable'>
    : S;

type AnyStream = AsyncIterable<unknown> | { getReader: unknown } | { subscribe: unknown };

/** The type of the items of a source `S`. `getReader` and RxJS's `subscribe` have overloads, so other methods are asked. */
export type StreamItem<S> = unknown extends S
  ? S
  : S extends null | undefined
    ? never
    : S extends AsyncIterable<infer Item>
      ? Item
      : S extends { pipeTo(destination: infer Destination): unknown; getReader: unknown }
        ? Destination extends { getWriter(): { write(chunk: infer Item): unknown } }
          ? Exclude<Item, undefined>
          : unknown
        : S extends { subscribe: unknown; forEach(next: (item: infer Item) => void): unknown }
          ? Item
          : S extends { subscribe(observer: infer Observer): unknown }
            ? ItemFor<NonNullable<Observer>>
            : unknown;

type ItemFor<Observer> = Observer extends { next?(item: infer Item): unknown } ? Item : unknown;
