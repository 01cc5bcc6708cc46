import { anything } from '../../index';
import { Hasher } from '../../src/equality/pairing/hash';
import { partition } from '../../src/equality/pairing/partition';
import { EQUAL_TO, DEEP_PROPERTIES } from '../../src/matcher/equal-values';
import { Bag } from '../support/equality-cases.cjs';
import { cycle, nest, raise, revoked, withThrowingGetter } from '../support/values';

const groupsOf = (values, small = 1) => [...partition(values, EQUAL_TO, small).groups];

class Lazy {
  #give;
  constructor(give) {
    this.#give = give;
  }
  get value() {
    return this.#give();
  }
}

test.each([
  ['numbers', 1, 2],
  ['a whole number and a fraction', 1, 1.5],
  ['fractions', 1.25, 1.5],
  ['a number and its text', 1, '1'],
  ['functions', () => 1, () => 1],
  ['the items of instances', new Bag(1), new Bag(2)],
  ['the getters of instances', new Lazy(() => 1), new Lazy(() => 2)],
  ['values 200 levels down', nest(200, 1), nest(200, 2)],
])('%s are told apart', (_name, one, other) => {
  expect(groupsOf([one, other, one])).toEqual([[0, 2], [1]]);
});

test.each([
  ['cycles', cycle(1), cycle(1)],
  ['values that differ too far down', nest(300, 1), nest(300, 2)],
  ['doubled arrays', ...[0, 0].map(() => nest(40, 1, (inner) => [inner, inner]))],
  ['getters that are skipped', new Lazy(() => () => 1), new Lazy(() => raise())],
  [
    'the getters of instances with own keys',
    ...[1, 2].map((n) => Object.assign(new Lazy(() => n), { own: 1 })),
  ],
])('%s stay together', (_name, one, other) => {
  expect(groupsOf([one, other])).toEqual([[0, 1]]);
});

test('a small group is not looked into further, and values that were seen whole are read once', () => {
  expect(groupsOf([[[1]], [[2]]], 2)).toEqual([[0, 1]]);
  const get = jest.fn(() => 1);
  groupsOf([0, 1].map(() => Object.defineProperty({}, 'n', { get, enumerable: true })));
  expect(get).toHaveBeenCalledTimes(2);
});

test('a shared value is hashed once at each depth, and still counts as cut off', () => {
  const get = jest.fn(() => [[1]]);
  const shared = Object.defineProperty({}, 'n', { get, enumerable: true });
  const hasher = new Hasher(EQUAL_TO);
  const first = hasher.hash([shared, shared], 2);
  expect([hasher.hash([shared, shared], 2), hasher.notes.isTruncated, get.mock.calls.length]).toEqual([
    first,
    true,
    1,
  ]);
  const shallow = new Hasher(EQUAL_TO);
  expect([shallow.hash(shared, 1) === shallow.hash(shared, 1), get.mock.calls.length]).toEqual([true, 3]);
});

test('a value that may match one of another hash is noticed', () => {
  const needsFullSearch = (value, settings = EQUAL_TO) =>
    partition([[value]], settings, 1).needFullSearch.size > 0;
  expect([anything(), Promise.resolve(), revoked()].map((value) => needsFullSearch(value))).toEqual([
    true,
    true,
    true,
  ]);
  expect([
    partition([withThrowingGetter('a')], EQUAL_TO, 1).needFullSearch.size > 0,
    needsFullSearch({}, DEEP_PROPERTIES),
  ]).toEqual([true, true]);
  expect([needsFullSearch({}), needsFullSearch(new Date(), DEEP_PROPERTIES), needsFullSearch(1)]).toEqual([
    false,
    false,
    false,
  ]);
});
