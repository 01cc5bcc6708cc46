import * as h from '../../index';
import { compare, mismatchOf, verdictOf } from '../support/outcome';

/** A class with a public field, whose getter `key` gives what `make` makes from a private value. */
const holderOf = (key, make = (value) => value) =>
  class {
    id = 1;
    #value;
    constructor(value) {
      this.#value = value;
    }
    get [key]() {
      return make(this.#value);
    }
  };

class Bare {
  #cents;
  constructor(cents) {
    this.#cents = cents;
  }
  get cents() {
    return this.#cents;
  }
}

class Endless extends Bare {
  get negated() {
    return new Endless(-this.cents);
  }
}

class Money extends Bare {
  currency = 'EUR';
  get negated() {
    return new Money(-this.cents);
  }
}

const Order = holderOf('lines', (lines) => [...lines]);

test.each([
  ['an instance without fields', (cents) => new Bare(cents), '.price.cents'],
  ['an instance with a field, which makes more of its class', (cents) => new Money(cents), '.price.cents'],
  [
    'an instance without fields, which makes more of its class',
    (cents) => new Endless(cents),
    '.price.cents',
  ],
  ['an instance in a new object', (cents) => ({ net: [new Bare(cents)] }), '.price.net[0].cents'],
])('inside a getter, a getter is followed that makes %s', (_name, makePrice, path) => {
  const Line = holderOf('price', makePrice);
  const order = (cents) => new Order([new Line(cents)]);
  for (const matcherOf of [h.equalTo, h.equivalentTo, h.deepStrictEqualTo]) {
    expect(verdictOf(order(5), matcherOf(order(5)))).toBe('match');
    expect(mismatchOf(order(5), matcherOf(order(6)))).toContain(`.lines[0]${path} was <5>, expected <6>`);
  }
});

test('a new instance that shows nothing does not keep twins from being equal', () => {
  class Token {
    #secret = 1;
    reveal() {
      return this.#secret;
    }
  }
  const Line = holderOf('token', (value) => value && new Token());
  expect(compare(new Order([new Line(1)]), new Order([new Line(1)]))).toBe('match');
});

test('two classes whose getters make each other have an end', () => {
  const One = holderOf('other', (value) => new Other(value));
  const Other = holderOf('one', (value) => new One(value));
  expect(compare(new Order([new One(1)]), new Order([new One(1)]))).toBe('match');
});

test('what was equal on a path that had met a class is compared again on another path', () => {
  const Price = holderOf('amount');
  const Line = holderOf('price', (cents) => new Price(cents));
  const paths = (cents) => {
    const line = Object.assign(new Line(cents), { bulk: Array(500).fill(0) });
    return [new Price(line), new Order([line])];
  };
  expect(mismatchOf(paths(5), h.equalTo(paths(6)))).toMatch(/^\[1].lines\[0].price.amount was <5>/);
});

test('twins are equal if a getter fills a public cache, which was read before on one side', () => {
  class Report {
    cache = undefined;
    get total() {
      return (this.cache ??= 5);
    }
  }
  const read = new Report();
  expect(read.total).toBe(5);
  expect(h.equalTo(new Report()).matches(read)).toBe(true);
});

test("a getter's text is skipped if it holds a matcher, and is compared otherwise", () => {
  class Page {
    #host;
    constructor(id, host) {
      [this.id, this.#host] = [id, host];
    }
    get url() {
      return `${this.#host}/${this.id}`;
    }
  }
  expect(compare(new Page(1, 'a'), new Page(h.isNumber(), 'a'))).toBe('match');
  const Named = holderOf('name');
  expect(compare(new Named('Ann'), Object.assign(new Named('Bob'), { id: h.isNumber() }))).toBe('mismatch');
});
