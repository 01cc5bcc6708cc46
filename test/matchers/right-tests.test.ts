// Tests that are right as they stand, and that a careless fix for some wrong one would break.
import { observable } from 'mobx';
import sinon from 'sinon';
import { reactive } from 'vue';
import * as h from '../../index';
import { failureOf, verdictOf } from '../support/outcome';

class Shallow {
  constructor(...items) {
    this.items = items;
  }
  [Symbol.iterator]() {
    return this.items.values();
  }
  equals(other) {
    return this.items.every((item, index) => item === other.items[index]);
  }
}

class Entity {
  constructor(id, name) {
    Object.assign(this, { id, name });
  }
  equals(other) {
    return this.id === other.id;
  }
}

class Registry extends Map {
  onChange = () => this.size;
}

const [f, g] = [() => 1, () => 2];
const boom = () => h.fail('x');
const map = () => new Map([['a', 1]]);

test.each(
  [
    [[1, 2], h.containsExactly(...[1, 2].map(h.equalTo))],
    [[1, 2], h.containsExactly(...Array.from([1, 2], h.equalTo))],
    [[1, 2], h.allOf(...[1, 2].map(h.hasItem))],
    ['a'.match(/a/), h.equalTo(['a'])],
    [['a'], h.equalTo('a'.match(/(?<=)a/d))],
    [Object.assign([1], { a: 1 }), h.equalTo([1])],
    [new Uint8Array([1]), h.equalTo(Buffer.from([1]))],
    [new Shallow({ a: 1 }), h.equalTo(new Shallow({ a: 1 }))],
    [[{ id: 1 }, 'text', 3], h.not(h.hasItem(h.hasProperty('error')))],
    ['/a/', h.not(h.equalTo(/a/))],
    [{ a: 'a' }, h.not(h.hasProperty('a', h.equalTo(/a/)))],
    [['a', 'b'], h.not(h.hasItem(h.equalTo(['a', 'b'])))],
    ...[observable, reactive].flatMap((wrap) => [
      [wrap(map()), h.equalTo(map())],
      [wrap(map()), h.equalTo(wrap(map()))],
      [new Set([1]), h.equalTo(wrap(new Set([1])))],
    ]),
    [new Registry(), h.equalTo(new Registry())],
    [new Entity(1, 'a'), h.equalTo(new Entity(1, 'b'))],
    [[f], h.not(h.hasItem(g))],
    [['a', /b/], h.not(h.hasItem(/c/))],
    [['b', /b/], h.hasItem(/b/)],
    [[[1], [2]], h.not(h.hasItem([3]))],
    [[[1, 2, 3]], h.not(h.hasItem([h.anything(), h.anything()]))],
    [{ done: Promise.resolve() }, h.hasProperty('done', h.isDefined())],
    [{ done: Promise.resolve() }, h.hasProperty('done', h.truthy())],
    [[Promise.resolve()], h.everyItem(h.allOf(h.isPromise(), h.truthy()))],
    [boom, h.throws(undefined, 'x')],
    [boom, h.throws(Error, undefined)],
    [{ a: 1 }, h.hasProperties({})],
    ['abc', h.hasProperty('length', 3)],
    [{ a: { b: 1 } }, h.not(h.hasPropertyAtPath(['a.b']))],
    [{ a: { b: 1 } }, h.not(h.hasKey(h.equalTo('a.b')))],
    [{ a: { b: 1 } }, h.not(h.hasProperty('a.b', 2))],
    [new Map([['pin', 1]]), h.not(h.hasPropertyAtPath(['pin']))],
    [new Headers({ 'X-Id': '1' }), h.not(h.hasKey(h.not('x-id')))],
    [['-1', '1', '10'], h.sortedBy(parseInt)],
    [[-1, 1], h.sortedBy((n, _unused) => n)],
    [new Proxy({ a: 1 }, { get: (target, key) => target[key] ?? 0 }), h.equalTo({ a: 1 })],
  ].map(([actual, matcher]) => ({ actual, matcher })),
)('$#: $matcher', ({ actual, matcher }) => {
  expect(() => h.assertThat(actual, matcher)).not.toThrow();
});

test.each([
  ["Jest's", () => jest.useFakeTimers().useRealTimers],
  ["Sinon's", () => sinon.useFakeTimers().uninstall],
])('a real Date equals one made under %s fake timers', (_name, install) => {
  const real = new Date(5);
  const restore = install();
  const fake = new Date(5);
  restore();
  expect([h.equalTo(fake).matches(real), h.equalTo(real).matches(fake)]).toEqual([true, true]);
});

test('a matcher may be the actual, with a reason', () => {
  for (const about of [h.matchesValue(3), h.instanceOf(h.BaseMatcher), h.not(h.hasDescription('a'))]) {
    expect(() => h.assertThat('why', h.between(2, 4), about)).not.toThrow();
  }
});

test('the result of a promise is an object like any other', async () => {
  const matcher = h.allOf(h.fulfilled(), h.hasProperty('value', 3));
  await expect(h.promiseThat(Promise.resolve(3), matcher)).resolves.toBeUndefined();
});

test('after a matcher, a thrown string is its own message', () => {
  const throwsText = () => {
    throw 'No such id';
  };
  const matchers = [h.throws(h.anything(), /such/), h.throws(h.anything(), 'other'), h.throws(Error, /such/)];
  expect(matchers.map((matcher) => verdictOf(throwsText, matcher))).toEqual([
    'match',
    'mismatch',
    'mismatch',
  ]);
});

test('a list of allowed headers is not taken for a search for capitals', () => {
  const others = h.hasKey(h.describedAs('An Other', h.not(h.inArray(['x-id']))));
  expect(h.not(others).matches(new Headers({ 'X-Id': '1' }))).toBe(true);
});

describe('a TypeSafeMatcher', () => {
  const subclass = (type, matchesSafely) =>
    new (class extends h.TypeSafeMatcher<unknown> {
      matchesSafely = matchesSafely;
      describeTo(description) {
        description.appendText('mine');
      }
    })(type);

  test('gets two outcomes from the matches method of an inner matcher', () => {
    const hasComment = subclass(Array, (cells) => cells.some((cell) => h.startsWith('#').matches(cell)));
    expect(verdictOf(['a', 1, null], hasComment)).toBe('mismatch');
  });

  test('is given nothing for a second parameter of its own', () => {
    expect(
      verdictOf(
        'a',
        subclass('string', (_item, depth) => depth === undefined),
      ),
    ).toBe('match');
  });

  test('judges a boxed string with super(String)', () => {
    expect(
      verdictOf(
        new String('a'),
        subclass(String, (text) => text.length === 1),
      ),
    ).toBe('match');
  });
});

test('a function that returns a generator does not throw', () => {
  function* failing() {
    yield boom();
  }
  expect(verdictOf(failing, h.throws())).toBe('mismatch');
});

test('twins with a getter that makes more of their class are equal', () => {
  class Length {
    #unit = 'm';
    constructor(value) {
      this.value = value;
    }
    get negated() {
      return this.#unit && new Length(-this.value);
    }
  }
  expect(verdictOf(new Length(1), h.equalTo(new Length(1)))).toBe('match');
});

test('a message shows the items that a list had, although a finally block empties it', () => {
  const list = ['kept'];
  const failure = failureOf(() => {
    try {
      h.assertThat(list, h.isEmpty());
    } finally {
      list.length = 0;
    }
  });
  expect(failure.message).toContain('was ["kept"]');
});

test('a promise among the items is an object without that property', () => {
  expect(verdictOf([{ cancel: 1 }, Promise.resolve()], h.hasItemCount(1, h.hasProperty('cancel', 1)))).toBe(
    'match',
  );
});

test('Array.from may call a factory that takes no argument', () => {
  expect(verdictOf([1, 2], h.containsExactly(...Array.from([1, 2], h.isNumber)))).toBe('match');
});
