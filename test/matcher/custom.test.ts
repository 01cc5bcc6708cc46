import * as h from '../../index';
import { messageOf, mismatchOf, verdictOf } from '../support/outcome';
import { raise } from '../support/values';

class Is extends h.TypeSafeMatcher {
  constructor(
    type,
    public test = (_item): unknown => true,
  ) {
    super(type);
  }
  matchesSafely(item) {
    return this.test(item);
  }
  describeTo(description) {
    description.appendText('the one');
  }
}

describe('TypeSafeMatcher', () => {
  test.each([
    [Date, new Date(), 0, 'was <0> (a number, not an instance of Date)'],
    ['string', '', Object(''), 'was String("") (a String, not a string)'],
    ['object', [], null, 'was null (not an object)'],
    [h.isArray(), [], {}, 'was {} (an object, not an array)'],
  ])('hands over only values of the type %p', (type, right, wrong, text) => {
    const test = jest.fn(() => true);
    const matcher = new Is(type, test);
    expect([verdictOf(right, matcher), verdictOf(wrong, matcher)]).toEqual(['match', 'unjudged']);
    expect(mismatchOf(wrong, h.not(matcher))).toBe(text);
    const description = new h.StringDescription();
    matcher.describeMismatch(wrong, description);
    expect(String(description)).toBe(text);
    expect(test).not.toHaveBeenCalledWith(wrong);
  });

  test('uses describeMismatchSafely, at a path too', () => {
    class Short extends Is {
      describeMismatchSafely(item, description) {
        description.appendText('had length ').appendValue(item.length);
      }
    }
    expect(mismatchOf(['abc'], h.everyItem(new Short('string', () => false)))).toBe(
      '[0] had length <3>, expected the one',
    );
    expect(mismatchOf('abc', new Is('string', () => false))).toBe('was "abc"');
  });

  test('respects a subclass that overrides the public methods', () => {
    class Contrary extends Is {
      matches(actual) {
        return !super.matches(actual);
      }
      describeMismatch(_actual, description) {
        description.appendText('disagreed');
      }
    }
    expect(mismatchOf(1, new Contrary('number'))).toBe('disagreed');
  });

  test.each([undefined, 'text', () => true])('refuses %p as a type', (type) => {
    expect(() => new Is(type)).toThrow(/a class, a typeof name/);
  });

  test('names the right form for an interface when it refuses a type', () => {
    const isInvoice = (value) => 'total' in value;
    expect(() => new Is(isInvoice)).toThrow("pass satisfies('…', isInvoice) or conformsTo(schema)");
    expect(() => new Is()).toThrow('For an interface, pass satisfies(');
  });

  test.each([
    [
      function isInvoice() {},
      {},
      "super() took its function for a class. If that is a type guard, pass satisfies('…', isInvoice)",
    ],
    [String, 'a', "a primitive is no instance of String. Give super() the name 'string' instead."],
    [BigInt, 1n, "Give super() the name 'bigint' instead."],
  ])('hints at the right form if %p was taken for a class', (type, actual, hint) => {
    const message = messageOf([actual], h.everyItem(new Is(type)));
    expect(message).toContain(hint);
    expect(message.match(/Hint/g)).toHaveLength(1);
    const description = new h.StringDescription();
    h.everyItem(new Is(type)).describeMismatch([actual], description);
    expect(String(description)).not.toContain('Hint');
  });

  test('takes String for the class of boxed strings, and gives no hint for another type', () => {
    expect(verdictOf(Object('a'), new Is(String))).toBe('match');
    expect(messageOf(1, new Is(String)) + messageOf(1, new Is(class lower {}))).not.toContain('Hint');
  });

  test('may judge promises if its class has then', () => {
    expect(() => h.assertThat(Promise.resolve(), new Is(Promise))).not.toThrow();
    expect(() => h.assertThat(Promise.resolve(), new Is(Object))).toThrow(/is a promise/);
  });
});

describe('other custom matchers', () => {
  class Never extends h.BaseMatcher {
    matches = jest.fn(() => false);
    describeTo(description) {
      description.appendText('nothing');
    }
  }

  test('BaseMatcher supplies the mismatch and toString, and is asked once', () => {
    const matcher = new Never();
    expect(messageOf(5, matcher)).toBe('\nExpected: nothing\n     but: was <5>');
    expect(matcher.matches).toHaveBeenCalledTimes(1);
    expect([String(matcher), verdictOf(undefined, matcher)]).toEqual(['nothing', 'mismatch']);
  });

  test('one that says nothing of a mismatch still shows the value', () => {
    expect(
      mismatchOf(5, { matches: () => false, describeTo: (to) => to.appendText('x'), describeMismatch() {} }),
    ).toBe('was <5>');
  });
});

describe.each([
  ['a predicate', (test) => h.satisfies('x', test)],
  ['matchesSafely', (test) => new Is('number', test)],
  ['matches', (matches) => ({ matches, describeTo() {}, describeMismatch() {} })],
  ['a projection', (project) => h.having('x', project, true)],
])('%s', (_name, make) => {
  test('is refused if it is async, under not too, and leaves no unhandled rejection', () => {
    expect(() =>
      h.assertThat(
        1,
        make(async () => false),
      ),
    ).toThrow(/returned a promise/);
    expect(() => h.assertThat(1, h.not(make(async () => raise())))).toThrow(TypeError);
  });

  test('throws through unchanged, from any depth', () => {
    const error = new Error('mine');
    expect(() =>
      h.assertThat(new Set([{ a: 1 }]), h.not(h.hasItem({ a: make(() => raise(error)) }))),
    ).toThrow(error);
  });

  test('runs once for each value in a failing assertion', () => {
    const test = jest.fn(() => false);
    messageOf([{ a: 1 }, { a: 2 }], h.anyOf(h.hasItem(h.hasProperty('a', make(test))), h.isNull()));
    expect(test.mock.calls).toEqual([[1], [2]]);
  });
});

test('a predicate that returns a matcher is refused', () => {
  expect(() =>
    h.assertThat(
      1,
      h.satisfies('big', () => h.greaterThan(5)),
    ),
  ).toThrow(/returned a matcher/);
});

test('isMatcher, asMatcher and asPredicate', () => {
  const matcher = h.isString();
  expect([matcher, { matches() {}, describeTo() {} }, null, h.isString].map(h.isMatcher)).toEqual([
    true,
    false,
    false,
    false,
  ]);
  expect(h.asMatcher(matcher)).toBe(matcher);
  expect(h.asMatcher([1]).matches([1])).toBe(true);
  expect([1, 'a', 5].filter(h.asPredicate(h.not(h.greaterThan(3))))).toEqual([1]);
  expect(() => h.asPredicate(5)).toThrow(TypeError);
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
