// Pairing sorts values by a hash. If two equal values ever got different hashes, a right test would fail.
import Decimal from 'decimal.js';
import fc from 'fast-check';
import Immutable from 'immutable';
import * as h from '../../index';
import { verdictOf } from '../support/outcome';
import { check } from '../support/property';

class Plain {
  constructor(
    public a,
    public b,
  ) {}
}
class Sealed {
  #a;
  #b;
  constructor(a, b) {
    this.#a = a;
    this.#b = b;
  }
  get a() {
    return this.#a;
  }
  get b() {
    return this.#b;
  }
}
class Converted {
  #fields;
  constructor(a, b) {
    this.#fields = { a, b };
  }
  toJSON() {
    return this.#fields;
  }
}
class Bag {
  #items;
  constructor(...items) {
    this.#items = items;
  }
  [Symbol.iterator]() {
    return this.#items.values();
  }
}
class Entity extends Plain {
  equals(other) {
    return typeof this.a === typeof other.a;
  }
}
class List extends Array {}
const Pair = Immutable.Record({ a: 0, b: 0 });

const LEAVES = [
  () => 0,
  () => -0,
  () => 1,
  () => 1.25,
  () => NaN,
  () => 'a',
  () => undefined,
  () => new Date(0),
  () => new Decimal(1),
  () => Uint8Array.of(1, 2),
  () => Float32Array.of(1.25),
  () => new WeakSet(),
];

const CONTAINERS = [
  (a, b) => ({ a, b }),
  (a, b) => ({ b, a }),
  (a) => ({ a }),
  (a, b) => new Plain(a, b),
  (a, b) => new Entity(a, b),
  (a, b) => Pair({ a, b }),
  (a, b) => Object.assign(new Sealed(0, b), { own: a }),
  (a, b) => new Sealed(a, b),
  (a, b) => new Converted(a, b),
  (a, b) => [a, b],
  (a, b) => [b, a],
  (a, b) => List.of(a, b),
  (a, b) => new Bag(a, b),
  (a, b) => new Set([a, b]),
  (a, b) => new Map(Object.entries({ a, b })),
  (a, b) => new Map([[a, b]]),
  (a, b) => Object.assign(new Error('failed'), { a, b }),
];

/** Mostly the same choice for the two sides, and sometimes a nearby one, so that many pairs are nearly equal. */
const choices = (list) =>
  fc
    .tuple(fc.nat(list.length - 1), fc.constantFrom(0, 0, 0, 0, 0, 0, 1, 1, -1, -1, 3, -3))
    .map(([index, step]) => [list[index], list.at((index + step) % list.length)]);

/** Two functions, which make the actual and the expected value anew on each call. */
const makers = (depth) =>
  depth === 0
    ? choices(LEAVES)
    : fc
        .tuple(choices(CONTAINERS), makers(depth - 1), makers(Math.floor(depth / 2)))
        .map(([wraps, first, second]) =>
          wraps.map((wrap, side) => () => wrap(first[side](), second[side]())),
        );

const options = fc.record(
  {
    ignoring: fc.constantFrom(['**.a'], ['**.b'], ['**.b.*'], ['**.a[0]']),
    anyOrder: fc.constantFrom(true, ['**.a']),
    tolerance: fc.constant(0.5),
    useEquals: fc.boolean(),
    compareBy: fc.constantFrom([[Date, Number]], [[Plain, ({ a }) => [a]]]),
  },
  { requiredKeys: [] },
);

const matcherMakers = fc.oneof(fc.constantFrom(h.equalTo, h.deepStrictEqualTo, h.hasDeepProperties), {
  weight: 3,
  arbitrary: options.map((chosen) => (expected) => h.equivalentTo(expected, chosen)),
});

test('values of every kind pair in a Set exactly if they match alone, under any settings', () => {
  const verdicts = new Set();
  check(
    [fc.oneof(makers(1), makers(2), makers(3)), matcherMakers],
    ([makeActual, makeExpected], matcherOf) => {
      const verdict = verdictOf({ item: makeActual() }, matcherOf({ item: makeExpected() }));
      // With several members on each side, the hash goes to its full depth.
      const twins = (make) => ({ set: new Set([{ item: make() }, { item: make() }]) });
      const isPaired = matcherOf(twins(makeExpected)).matches(twins(makeActual));
      expect(isPaired).toBe(verdict === 'match');
      verdicts.add(verdict);
    },
    4,
  );
  expect(verdicts).toEqual(new Set(['match', 'mismatch', 'unjudged']));
});
