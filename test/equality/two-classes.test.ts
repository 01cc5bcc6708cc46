// `equivalentTo` between values of two different types.
import Immutable from 'immutable';
import * as h from '../../index';
import { compare, mismatchOf, verdictOf } from '../support/outcome';

const Decimal = requireNatively('decimal.js');
const { Data } = requireNatively('effect');

const byData = (actual, expected, options) => verdictOf(actual, h.equivalentTo(expected, options));

class Point {
  #x;
  #y;
  constructor(x, y) {
    this.#x = x;
    this.#y = y;
  }
  get x() {
    return this.#x;
  }
  get y() {
    return this.#y;
  }
}

describe('an instance that shows no fields', () => {
  test.each([
    { literal: { x: 1, y: 2 }, verdict: 'match' },
    { literal: { x: 1 }, verdict: 'match' },
    { literal: { x: 1, y: 3 }, verdict: 'mismatch' },
    { literal: { x: 1, z: 3 }, verdict: 'unjudged' },
    { literal: {}, verdict: 'unjudged' },
  ])('gives $verdict against $literal', ({ literal, verdict }) => {
    expect(byData(new Point(1, 2), literal)).toBe(verdict);
  });

  test('cannot be judged against the fields of another instance, or as the expected value of a literal', () => {
    class Plain {
      x = 1;
      y = 2;
    }
    expect([byData(new Point(1, 2), new Plain()), byData({ x: 1, y: 2 }, new Point(1, 2))]).toEqual([
      'unjudged',
      'unjudged',
    ]);
  });

  test('equals an empty literal if it has no state', () => {
    class Marker {
      get kind() {
        return 'marker';
      }
    }
    expect([byData(new Marker(), {}), byData({}, new Marker())]).toEqual(['match', 'match']);
    expect(byData(new Marker(), { id: 1 })).toBe('mismatch');
  });
});

test("a getter does not answer for the field of another class's instance", () => {
  class Plain {
    id = 1;
    x = 1;
  }
  expect(mismatchOf(Object.assign(new Point(1, 2), { id: 1 }), h.equivalentTo(new Plain()))).toBe(
    '.x was missing, expected <1>',
  );
});

test('a plain object with a property that is not enumerable has no hidden state', () => {
  class Empty {}
  const marked = Object.defineProperty({}, 'mark', { value: 1 });
  expect([byData(marked, new Empty()), byData(new Empty(), marked)]).toEqual(['match', 'match']);
});

describe('an iterable', () => {
  class Pair {
    #notes = [];
    constructor(
      public first,
      public second,
    ) {}
    addNote(note) {
      this.#notes.push(note);
    }
    *[Symbol.iterator]() {
      yield* [this.first, this.second];
    }
  }

  test('equals a literal, and an instance that is not iterable, by its fields', () => {
    class Fields {
      first = 1;
      second = 2;
    }
    for (const other of [{ first: 1, second: 2 }, new Fields()]) {
      expect([byData(new Pair(1, 2), other), byData(other, new Pair(1, 2))]).toEqual(['match', 'match']);
    }
  });

  test('is compared with an iterable literal by its fields alone', () => {
    const literal = Object.defineProperty({ first: 1, second: 2 }, Symbol.iterator, {
      value: () => [9].values(),
    });
    expect([byData(new Pair(1, 2), literal), byData(literal, new Pair(1, 2))]).toEqual(['match', 'match']);
  });

  test("does not undo an ignored field with items that restate it, also against a subclass's instance", () => {
    class Edge extends Pair {}
    expect(byData(new Edge(1, 2), new Pair(1, 3), { ignoring: ['second'] })).toBe('match');
  });

  test('has its items compared if only one side hides some', () => {
    class List {
      id = 1;
      *[Symbol.iterator]() {
        yield* this._items ?? [];
      }
    }
    const filled = Object.defineProperty(new List(), '_items', { value: [1] });
    expect([byData(filled, new List()), byData(new List(), filled)]).toEqual(['mismatch', 'mismatch']);
  });
});

describe("a library's value", () => {
  test('equals one of another class if its handler gives plain data', () => {
    const [One, Other] = [Immutable.Record({ id: 0 }), Immutable.Record({ id: 0 })];
    class Exact extends Decimal {}
    expect([compare(new Exact(1), new Decimal(1)), byData(new Exact(1), new Decimal(1))]).toEqual([
      'mismatch',
      'match',
    ]);
    expect(byData(One({ id: 1 }), Other({ id: 1 }))).toBe('match');
  });

  test("differs from one of another class if it is a collection, or if the library's equals would decide", () => {
    class Cat extends Data.Class {}
    class Dog extends Data.Class {}
    expect([
      byData(Immutable.List([1]), Immutable.Stack([1])),
      byData(new Cat({ name: 'a' }), new Dog({ name: 'a' })),
    ]).toEqual(['mismatch', 'mismatch']);
  });

  test('does not equal a literal unless its data is a plain object', () => {
    expect(mismatchOf(Immutable.List([1]), h.equivalentTo({ 0: 1 }))).toBe(
      'was List [1] (a List, not an object)',
    );
  });
});
