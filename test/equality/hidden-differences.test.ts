import * as h from '../../index';
import { makers, Page } from '../support/makers';
import { compare, failureOf, messageOf, mismatchOf, verdictOf } from '../support/outcome';

test.each(Object.entries(makers))('%s', (_name, [make, path]) => {
  const twin = make(1);
  expect([compare(make(1), twin), compare(make(1), make(2))]).toEqual(['match', 'mismatch']);
  expect(
    failureOf(() => h.assertThat(make(1), h.equalTo(make(2)))).mismatches.map((one) => one.path),
  ).toEqual([path]);
});

test('a bare built-in asks only for the content, and one with a field asks for that too', () => {
  expect(compare(new Page(1), new Map([['a', 1]]))).toBe('match');
  expect(messageOf(new Map([['a', 1]]), h.equalTo(new Page(h.greaterThan(0))))).toBe(`
Expected: Page { "a" => 1 } { cursor: a number greater than <0> }
     but: .cursor was missing, expected a number greater than <0>`);
});

test('fields are looked for on arrays of up to 10,000 items', () => {
  const twins = (length) => [1, 2].map((total) => Object.assign(Array(length).fill(0), { total }));
  expect([compare(...twins(10_000)), compare(...twins(10_001))]).toEqual(['mismatch', 'match']);
});

test('a field may lead back to its own collection', () => {
  const knot = (n) => ((list) => Object.assign(list, { self: list, n }))([1]);
  expect([compare(knot(1), knot(1)), mismatchOf(knot(1), h.equalTo(knot(2)))]).toEqual([
    'match',
    '.n was <1>, expected <2>',
  ]);
});

test('a conversion that hides the state, or that no private state calls for, is not compared', () => {
  class Secret {
    #text;
    constructor(text) {
      this.#text = text;
    }
    toString() {
      return '***';
    }
    reveal() {
      return this.#text;
    }
  }
  class Noisy {
    toString() {
      return `${this.constructor.name} ${Math.random()}`;
    }
  }
  expect([compare(new Secret('a'), new Secret('b')), compare(new Noisy(), new Noisy())]).toEqual([
    'unjudged',
    'match',
  ]);
});

describe('an equals method is never handed a matcher', () => {
  const equals = jest.fn(() => true);
  class Circle {
    constructor(centre, radius) {
      Object.assign(this, { centre, radius });
    }
    get diameter() {
      return this.radius * 2;
    }
  }
  class Price {
    #cents;
    constructor(cents) {
      this.#cents = cents;
    }
    get cents() {
      return this.#cents;
    }
  }
  Circle.prototype.equals = Price.prototype.equals = equals;

  test.each([
    [(n) => new Circle([0], n), '.radius'],
    [(n) => new Circle([n], 1), '.centre[0]'],
    [(n) => new Price(n), '.cents'],
  ])('%#', (make, path) => {
    expect(
      verdictOf([make(1), make(9)], h.containsInAnyOrder(make(h.greaterThan(5)), make(h.lessThan(5)))),
    ).toBe('match');
    expect(mismatchOf(make(1), h.equalTo(make(h.greaterThan(5))))).toBe(
      `${path} was <1>, expected a number greater than <5>`,
    );
    expect(equals).not.toHaveBeenCalled();
  });
});

test.each([
  [new Blob(['a']), new Blob(['ab']), '.size was <1>, expected <2>'],
  [new Response('a', { status: 404 }), new Response('a'), '.status was <404>, expected <200>'],
  [
    new Request('http://h/', { method: 'PUT', body: 'a' }),
    new Request('http://h/', { method: 'POST', body: 'a' }),
    '.method was "PUT", expected "POST"',
  ],
])('what can be read at once is a mismatch: %#', (one, other, text) => {
  expect([compare(one, other), mismatchOf(one, h.equalTo(other))]).toEqual(['mismatch', text]);
});

test('only unread content cannot be judged', () => {
  const [one, other] = ['a', 'b'].map((text) => new File([text], 'a.txt'));
  expect(compare(one, other)).toBe('unjudged');
  expect(mismatchOf(one, h.equalTo(other))).toMatch(
    /^was File { name: "a.txt", size: 1, type: "" } \(.*hidden/,
  );
  expect(compare(new Response('a'), new Response(null, { headers: new Response('a').headers }))).toBe(
    'unjudged',
  );
});

test('generators from two functions cannot be judged', () => {
  expect(compare((function* () {})(), (function* () {})())).toBe('unjudged');
});
