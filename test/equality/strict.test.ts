import { isDeepStrictEqual } from 'node:util';
import vm from 'node:vm';
import fc from 'fast-check';
import * as h from '../../index';
import { mismatchOf, verdictOf } from '../support/outcome';
import { check } from '../support/property';
import { nest } from '../support/values';

const strictly = (actual, expected) => verdictOf(actual, h.deepStrictEqualTo(expected));

class Point {
  constructor(public x) {}
}
class List extends Array {}
class Registry extends Map {}
class Stamp extends Date {}
class Entity {
  id = 1;
  constructor(public name) {}
  equals(other) {
    return this.id === other.id;
  }
}

const TAG = Symbol('tag');
const withField = (key, value, holder) => Object.assign(holder, { [key]: value });

/** Each family has ways to make values that differ in one respect that a strict comparison may or may not see. */
const leaves = [
  [() => 0, () => -0, () => NaN, () => '0'],
  [() => undefined, () => null],
  [() => Object(0), () => Object(-0), () => withField('a', 1, Object(0))],
  [() => Uint8Array.of(1), () => Buffer.from([1]), () => withField('a', 1, Uint8Array.of(1))],
  [() => Float64Array.of(0), () => Float64Array.of(-0), () => Float32Array.of(0)],
  [() => new Date(0), () => new Stamp(0), () => new Date(1), () => withField('a', 1, new Date(0))],
  [() => /a/g, () => /a/, () => withField('lastIndex', 1, /a/g)],
  [() => ['a'], () => 'a'.match(/a/), () => withField(-1, 1, ['a']), () => withField(TAG, 1, ['a'])],
  [
    () => [undefined],
    () => Array(1),
    () => [],
    () => withField('a', 1, Array(1)),
    () => withField('a', 1, [undefined]),
  ],
  [() => new Error('a'), () => new TypeError('a'), () => withField('code', 1, new Error('a'))],
];
const wrappers = [
  [(inner) => [inner], (inner) => List.from([inner]), (inner) => withField('a', inner, [])],
  [
    (x) => ({ x }),
    (x) => withField('x', x, Object.create(null)),
    (x) => new Point(x),
    (x) => ({ x, y: undefined }),
  ],
  [
    (inner) => new Map([[1, inner]]),
    (inner) => new Registry([[1, inner]]),
    (inner) => withField('a', inner, new Map()),
  ],
  [
    (inner) => new Set([[inner], [0]]),
    (inner) => new Set([[0], [inner]]),
    (inner) => new Set([[-0], [inner]]),
  ],
  [(inner) => new Entity(inner)],
  [(inner) => ({ [TAG]: inner })],
];

/** Two ways from one family, which are the same way more often than not. */
const twoOf = (families) =>
  fc
    .tuple(fc.constantFrom(...families), fc.nat(), fc.nat(), fc.nat(2))
    .map(([ways, one, other, roll]) => [one, roll > 0 ? one : other].map((pick) => ways[pick % ways.length]));

test('it agrees with node:assert, and accepts nothing that equalTo rejects', () => {
  const verdicts = new Set();
  check(
    [twoOf(leaves), fc.array(twoOf(wrappers), { maxLength: 3 })],
    (leaf, layers) => {
      const [actual, expected] = [0, 1].map((side) =>
        layers.reduce((inner, wrap) => wrap[side](inner), leaf[side]()),
      );
      const verdict = strictly(actual, expected);
      verdicts.add(verdict);
      expect(verdict).toBe(isDeepStrictEqual(actual, expected) ? 'match' : 'mismatch');
      expect(verdict === 'mismatch' || h.equalTo(expected).matches(actual)).toBe(true);
    },
    30,
  );
  expect(verdicts.size).toBe(2);
});

test.each([
  { actual: Array(1), expected: [undefined], text: '[0] was missing, expected undefined' },
  { actual: [undefined], expected: Array(1), text: '[0] undefined was not expected' },
  { actual: [], expected: Array(1), text: '[0] a hole was missing' },
  {
    actual: Buffer.from([1]),
    expected: Uint8Array.of(1),
    text: 'was Buffer [1] (a Buffer, not a Uint8Array)',
  },
  { actual: new Entity('a'), expected: new Entity('b'), text: '.name was "a", expected "b"' },
  { actual: withField('a', 1, Array(20_000)), expected: Array(20_000), text: '.a <1> was not expected' },
  { actual: -0, expected: 0, text: 'was <-0>' },
])('a failure says: $text', ({ actual, expected, text }) => {
  expect(mismatchOf(actual, h.deepStrictEqualTo(expected))).toBe(text);
});

test('on purpose, it differs from node:assert about realms and private state', () => {
  class Secret {
    #value;
    constructor(value) {
      this.#value = value;
    }
    get value() {
      return this.#value;
    }
  }
  const pairs = [
    [vm.runInNewContext('({ list: [new Date(0)] })'), { list: [new Date(0)] }],
    [new Secret(1), new Secret(2)],
  ];
  expect(pairs.map((pair) => [strictly(...pair), isDeepStrictEqual(...pair)])).toEqual([
    ['match', false],
    ['mismatch', true],
  ]);
});

describe('the fields are compared before any member is called', () => {
  class Scores {
    #owner;
    constructor(values, owner) {
      this.values = values;
      this.#owner = owner;
    }
    get best() {
      return `${this.#owner}: ${this.values.sort().at(-1)}`;
    }
  }

  test.each([0, 30])('at the depth %i', (depth) => {
    const [actual, expected] = [new Scores([1, 2, 3]), new Scores([3, 1, 2])];
    expect(mismatchOf(nest(depth, actual), h.deepStrictEqualTo(nest(depth, expected)))).toContain(
      '.values had the same items',
    );
    expect(expected.values).toEqual([3, 1, 2]);
  });

  test.each([0, 30])('and the members after them, at the depth %i', (depth) => {
    const scores = (owner, values = [1]) => nest(depth, new Scores(values, owner));
    expect(mismatchOf(scores('Ann'), h.deepStrictEqualTo(scores('Bob')))).toContain('.best was "Ann: 1"');
    const unreadable = (owner) => scores(owner, [new WeakSet()]);
    expect(
      ['Ann', 'Bob'].map((owner) => verdictOf(unreadable(owner), h.deepStrictEqualTo(unreadable('Ann')))),
    ).toEqual(['unjudged', 'mismatch']);
  });
});

test('an equals method that rejects instances with the same fields is believed', () => {
  class Never {
    id = 1;
    equals() {
      return false;
    }
  }
  expect(mismatchOf([new Never()], h.deepStrictEqualTo([new Never()]))).toContain('its equals method says');
});

test('a date that was made under a fake clock is strictly a Date, and one of a subclass is not', () => {
  const real = new Date(0);
  jest.useFakeTimers();
  const fake = new Date(0);
  jest.useRealTimers();
  class Birthday extends Date {}
  expect(fake).toStrictEqual(real);
  expect([fake, new Birthday(0)].map((date) => verdictOf(date, h.deepStrictEqualTo(real)))).toEqual([
    'match',
    'mismatch',
  ]);
  expect(verdictOf(real, h.deepStrictEqualTo(fake))).toBe('match');
});
