import {
  builtIn,
  equal,
  EXACT,
  type Expected,
  factory,
  type Guided,
  type Matcher,
  type Primitive,
  print,
  refuseUncalled,
  type Rules,
  type Specific,
} from '../../src/core';
import { type EquivalenceOptions, readEquivalence } from './equivalence-options';

/** What has the data of a `T`, in whatever class and order. */
export type DataOf<T> = T extends
  Primitive | Date | RegExp | Error | ArrayBufferView | ((...args: never) => unknown)
  ? T
  : T extends readonly (infer Item)[]
    ? DataOf<Item>[]
    : T extends ReadonlyMap<infer Key, infer Value>
      ? ReadonlyMap<DataOf<Key>, DataOf<Value>>
      : T extends ReadonlySet<infer Member>
        ? ReadonlySet<DataOf<Member>>
        : unknown extends T
          ? T
          : { [K in keyof T as T[K] extends (...args: never) => unknown ? never : K]: DataOf<T[K]> };

/**
 * Matches a value with the same data, whatever the classes: an instance may equal a literal, and a key that holds
 * `undefined` is as good as none. Options leave out paths, allow a tolerance, or let order go. See also {@link equalTo}.
 *
 * @param expected - The value whose data it must have. It may hold matchers.
 * @param options - `ignoring`, a list of paths such as `'lines[*].id'`; `tolerance`, as for `closeTo`; `anyOrder`,
 * `true` or the paths of arrays; `compareBy`, pairs of a class and a function; and `useEquals`.
 * @example
 * ```ts
 * const order = { id: 81, total: 0.1 + 0.2, tags: ['b', 'a'] };
 * assertThat(order, equivalentTo({ total: 0.3, tags: ['a', 'b'] }, { ignoring: ['id'], tolerance: 1e-9, anyOrder: true }));
 * assertThat(order, equivalentTo({ total: 0.4 }, { ignoring: ['id', 'tags'], tolerance: 0.01 })); // fails: .total was <0.30000000000000004>, expected <0.4>
 * ```
 */
export const equivalentTo = factory(
  'equivalentTo(expected, options?)',
  <const V, C = never, Compared extends readonly unknown[] | [] = never[]>(
    expected: Expected<V, C>,
    options: EquivalenceOptions<Compared> = {},
  ): Matcher<Guided<DataOf<Specific<V, C>>, C>> => {
    refuseUncalled(expected);
    const [leniency, phrases] = readEquivalence(options);
    const rules: Rules = { ...EXACT, leniency };
    return builtIn(
      () => [`a value equivalent to ${print(expected)}`, ...phrases()].join(', '),
      (actual) => equal(actual, expected, rules),
    );
  },
);
