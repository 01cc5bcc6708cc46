import type { Matcher } from '../matcher';
import type { Primitive } from './limits';
import type { MapLike } from './overlap';

/** One variant of a union. */
export type OneOf<Union> = (Union extends unknown ? (pick: () => Union) => void : never) extends (
  pick: infer All,
) => void
  ? All extends () => infer Last
    ? Last
    : never
  : never;

/** A type in words, such as `string | null`. */
export type Words<T> = Joined<boolean extends T ? 'boolean' | WordFor<Exclude<T, boolean>> : WordFor<T>>;

type Joined<Names, Shown extends unknown[] = [], Last = OneOf<Names>> = [Exclude<Names, Last>] extends [never]
  ? Last & string
  : Shown['length'] extends 3
    ? `… | ${Last & string}`
    : `${Joined<Exclude<Names, Last>, [...Shown, 0]>} | ${Last & string}`;

type WordFor<T> = T extends Primitive ? PrimitiveWord<T> : ObjectWord<T>;

type PrimitiveWord<T> = T extends string
  ? string extends T
    ? 'string'
    : T extends object
      ? 'string'
      : `'${T}'`
  : T extends number
    ? number extends T
      ? 'number'
      : T extends object
        ? 'number'
        : `${T}`
    : T extends bigint
      ? 'bigint'
      : T extends boolean | null | undefined
        ? `${T}`
        : 'symbol';

/** The first word whose type a value has is the one for it. */
type Nouns = [
  [readonly unknown[], 'an array'],
  [(...args: never) => unknown, 'a function'],
  [{ mock: { calls: unknown } }, 'a spy'],
  [PromiseLike<unknown>, 'a promise'],
  [PromiseSettledResult<unknown>, 'the result of a promise'],
  [Date, 'Date'],
  [RegExp, 'RegExp'],
  [ReadonlyMap<unknown, unknown> | MapLike<unknown, unknown>, 'a map'],
  [ReadonlySet<unknown>, 'a Set'],
  [Iterable<unknown>, 'a collection'],
  [Matcher<never>, 'a matcher'],
  [{ nodeType: number }, 'a DOM node'],
  [Error, 'an error'],
];

type ObjectWord<T, Left = Nouns> = Left extends [[infer Type, infer Noun], ...infer Rest]
  ? T extends Type
    ? Noun extends 'a collection'
      ? CollectionWord<T>
      : Noun
    : ObjectWord<T, Rest>
  : 'an object';

/** A class may be iterable for another reason, as neverthrow's results are. A collection has a size, or has no other members. */
type CollectionWord<T> = [Extract<keyof T, string>] extends [never]
  ? 'a collection'
  : [Extract<keyof T, 'length' | 'size' | 'next' | 'forEach'>] extends [never]
    ? 'an object'
    : 'a collection';
