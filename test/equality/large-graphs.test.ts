import * as h from '../../index';
import { compare, mismatchOf, verdictOf } from '../support/outcome';
import { range, shuffled } from '../support/values';

describe('a verdict does not depend on what was compared before', () => {
  test('a matcher is found in the last of many large entities', () => {
    class Entity {
      constructor(id, x) {
        Object.assign(this, { id, data: range(1000), meta: { x } });
      }
      equals(other) {
        return this.id === other.id;
      }
    }
    const entities = (last) => range(600).map((id) => new Entity(id, id === 599 ? last : 1));
    expect(mismatchOf(entities(1), h.equalTo(entities(h.greaterThan(5))))).toMatch(/^\[599].meta.x was <1>/);
    expect(compare(entities(9), entities(h.greaterThan(5)))).toBe('match');
  });
});

test('the search for matchers opens each entity of a graph once', () => {
  let reads = 0;
  class Line {
    constructor(id, order) {
      Object.defineProperty(this, 'id', { enumerable: true, get: () => (reads++, id) });
      this.order = order;
    }
    equals() {
      return true;
    }
  }
  const lines = () => {
    const order = {};
    return (order.lines = range(800).map((id) => new Line(id, order)));
  };
  expect(h.equalTo(lines()).matches(lines())).toBe(true);
  expect(reads).toBe(800);
});

test('the search for matchers does not follow a getter that makes its own class again', () => {
  let reads = 0;
  class Vector {
    #unit = 'm';
    constructor(x) {
      this.x = x;
    }
    get negated() {
      reads++;
      return this.#unit && new Vector(-this.x);
    }
    equals(other) {
      return this.x === other.x;
    }
  }
  expect(h.equalTo(new Vector(1)).matches(new Vector(1))).toBe(true);
  expect(reads).toBe(2);
});

describe('items that the hash cannot tell apart are tried about once each', () => {
  let reads;
  class User {
    kind = 'user';
    #id;
    constructor(id) {
      this.#id = id;
    }
    get id() {
      return (reads++, this.#id);
    }
    toJSON() {
      return { id: this.#id };
    }
  }
  const users = (ids) => ids.map((id) => new User(id));
  const ids = range(1000);

  test.each([
    ['instances with a getter', (list) => h.hasSameItemsAs(users(list))],
    [
      'literals',
      (list) =>
        h.equivalentTo(
          list.map((id) => ({ kind: 'user', id })),
          { anyOrder: true },
        ),
    ],
    [
      'literals with a matcher',
      (list) =>
        h.equivalentTo(
          list.map((id) => ({ kind: h.isString(), id })),
          { anyOrder: true },
        ),
    ],
  ])('against %s', (_name, matcherFor) => {
    reads = 0;
    expect(matcherFor(ids).matches(users(shuffled(ids)))).toBe(true);
    expect(reads).toBeLessThan(10_000);
    expect(matcherFor(ids.with(500, 3)).matches(users(shuffled(ids)))).toBe(false);
  });

  test('a likely partner is given up if another item needs it', () => {
    const actual = range(40).map((n) => ({ kind: 'a', n }));
    const expected = range(40).map((n) => ({ kind: 'a', n: h.lessThan(40 - n) }));
    expect(h.hasSameItemsAs(expected).matches(actual)).toBe(true);
  });
});

test('a likely partner that does not match is not taken', () => {
  const rows = (n) => range(40).map((id) => ({ id, n }));
  expect(h.hasSameItemsAs(rows(h.lessThan(0))).matches(rows(1))).toBe(false);
});

test('many items are paired although the first has no partner', () => {
  const matchers = [h.lessThan(0), ...range(299).map((n) => h.is(n))];
  expect(mismatchOf(range(300), h.hasSameItemsAs(matchers))).toMatch(/^had no item .* the nearest is \[299]/);
});

test('an item that cannot be judged does not hide that many others have no partner', () => {
  const matchers = [...range(299).map(() => h.isNull()), h.lessThan(0)];
  expect(verdictOf([...range(299), 'text'], h.hasSameItemsAs(matchers))).toBe('mismatch');
});

test('an item that points back to its owner is still blamed for a difference of its own', () => {
  const lines = (name, size) => {
    const order = { name };
    return range(3).map((id) => ({
      id,
      order,
      details: { size: id === 2 ? size : 1 },
      tags: id === 1 ? range(size) : [],
    }));
  };
  expect(mismatchOf(lines('a', 1), h.hasSameItemsAs(lines('b', 2)))).toMatch(
    /order.name.*tags\[1].*details.size/,
  );
});
