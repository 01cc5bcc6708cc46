import * as h from '../../index';
import { messageOf, mismatchOf, verdictOf } from '../support/outcome';

class Order {
  constructor(status, amount) {
    Object.assign(this, { status, amount });
  }
  total() {
    return this.amount;
  }
}

class IsPaid extends h.TypeSafeDiagnosingMatcher {
  constructor(total) {
    super(Order);
    this.total = total;
  }
  matchesSafely(order, check) {
    return check.property('status', 'paid') && check.feature('total', order.total(), this.total);
  }
  describeTo(description) {
    description.appendText('an order paid with ').appendValue(this.total);
  }
}

const large = new IsPaid(h.greaterThan(100));
const deciding = (decide) => h.defineMatcher(h.anything(), 'a thing', decide);

describe('a TypeSafeDiagnosingMatcher', () => {
  test('has paths, at any depth', () => {
    expect(messageOf([new Order('paid', 200), new Order('paid', 12)], h.everyItem(large))).toBe(`
Expected: a collection in which every item is an order paid with a number greater than <100>
     but: [1](total) was <12>, expected a number greater than <100>
          [1] is Order { status: "paid", amount: 12 }`);
  });

  test.each([
    [new Order('paid', 200), 'match'],
    [new Order('new', undefined), 'mismatch'],
    [new Order('paid', undefined), 'unjudged'],
    [{ status: 'paid' }, 'unjudged'],
  ])('has three outcomes: %j', (order, verdict) => {
    expect(verdictOf(order, large)).toBe(verdict);
  });

  test('shows the value under not, and no list of negated checks', () => {
    expect(mismatchOf(new Order('paid', 200), h.not(large))).toMatch(/^was Order {[^|]*}$/);
  });

  test('takes part in the search for the nearest', () => {
    const orders = [5, 99, 20].map((total) => new Order('paid', total));
    expect(mismatchOf(orders, h.hasItem(large))).toMatch(/the nearest: \| \[1]\(total\) was <99>/);
  });

  test('keeps the public protocol', () => {
    const description = new h.StringDescription();
    large.describeMismatch(new Order('new', 1), description);
    expect(String(description)).toBe('.status was "new", expected "paid"');
    expect([new Order('paid', 200)]).toEqual([large]);
  });

  test('refuses a matches method that no assertion would call', () => {
    class Overriding extends IsPaid {
      matches() {
        return false;
      }
    }
    expect(() => new Overriding(1)).toThrow('decides in matchesSafely()');
  });
});

describe('a check', () => {
  test.each([
    [(n, check) => check.that(n * 2, 3), 'was <4>, expected <3>'],
    [(n, check) => check.that(n, 2) && n > 5, 'was <2>'],
    [(n, check) => !check.that(n, 2), 'was <2>'],
    [(_, check) => check.property('absent'), '.absent was missing from <2>'],
    [(_, check) => (check.found('was even'), false), 'was even'],
    [(n, check) => (check.found((d) => d.appendText('had ').appendValue(n)), false), 'had <2>'],
    [(n, check) => (check.found(() => `had ${n}`), false), 'had 2'],
    [
      (n, check) => (check.found('was small'), check.feature('half', n / 2, 5)),
      'was small | (half) was <1>, expected <5>',
    ],
    [
      (n, check) =>
        [check.feature('a', n, 1), check.feature('b', n, 2), check.feature('c', n, 3)].every(Boolean),
      '2 differences | (a) was <2>, expected <1> | (c) was <2>, expected <3>',
    ],
  ])('explains a mismatch: %#', (decide, text) => {
    expect(verdictOf(2, deciding(decide))).toBe('mismatch');
    expect(mismatchOf(2, deciding(decide))).toBe(text);
  });

  test('shows what was found under not', () => {
    const found = deciding((_, check) => (check.found('was even'), true));
    expect(mismatchOf([2], h.not(h.hasItem(found)))).toBe('[0] was even, expected not a thing');
  });

  test.each([
    [(_, check) => check.cannotJudge('was too small to tell'), 'was too small to tell'],
    [(_, check) => !check.cannotJudge('was too small to tell'), 'was too small to tell'],
    [(n, check) => check.that(n, h.startsWith('a')) || true, expect.stringContaining('not a string')],
    [(n, check) => check.that(n, 1) || check.cannotJudge('was odd to look at'), 'was odd to look at'],
  ])('that cannot judge decides the outcome: %#', (decide, text) => {
    expect(verdictOf(2, deciding(decide))).toBe('unjudged');
    expect(mismatchOf(2, h.not(deciding(decide)))).toEqual(text);
  });

  test('makes no text while it passes', () => {
    const text = jest.fn();
    const yes = h.defineMatcher('number', text, (n, check) => (check.found(text), check.that(n, 2)));
    h.assertThat(2, yes);
    h.assertThat(3, h.not(yes));
    h.assertThat(
      2,
      h.anyOf(
        deciding((_, check) => check.cannotJudge(text)),
        2,
      ),
    );
    expect(text).not.toHaveBeenCalled();
  });

  test('reads each part once, for the verdict and the message', () => {
    const read = jest.fn(() => 1);
    const item = Object.defineProperty({}, 'a', { get: read });
    expect(
      mismatchOf(
        item,
        deciding((_, check) => check.property('a', 2)),
      ),
    ).toBe('.a was <1>, expected <2>');
    expect(read).toHaveBeenCalledTimes(1);
  });

  test.each([
    [(n, check) => check.that(n, 1) || check.that(n, 2), 'anyOf(…) or not(…)'],
    [(n, check) => !check.that(n, 1), 'returned true after a check had failed'],
    [() => undefined, 'must return true or false, but gave undefined'],
    [() => 1, 'must return true or false'],
    [() => h.is(2), 'return check.that(value, matcher)'],
    [async () => true, 'returned a promise'],
    [(n, check) => check.that(n > 1), 'Write check.that(value, expected).'],
    [(n, check) => check.that(n, h.is(2), h.is(3)), 'Write check.that(value, expected).'],
    [(n, check) => check.that(n, h.isNull), 'isNull()'],
    [(n, check) => check.feature(n, 2), 'Write check.feature(name, value, expected).'],
    [(_, check) => check.feature('a', Promise.reject(new Error()), h.truthy()), 'got a promise'],
    [(_, check) => check.property({ a: 1 }), 'Write check.property(key, expected).'],
    [(_, check) => check.properties(h.anything()), 'a plain object'],
    [(_, check) => check.cannotJudge(5), 'needs a text'],
  ])('refuses misuse, under not too: %#', (decide, words) => {
    expect(() => h.assertThat(2, h.not(deciding(decide)))).toThrow(TypeError);
    expect(() => h.assertThat(2, deciding(decide))).toThrow(words);
  });

  test('refuses a late use, even after its matcher threw', () => {
    let kept;
    const keeping = deciding((_, check) => {
      kept = check;
      throw new RangeError('own');
    });
    expect(() => keeping.matches(1)).toThrow('own');
    expect(() => kept.that(1, 1)).toThrow('after its matcher had answered');
    expect(() => kept.found('a')).toThrow('after its matcher had answered');
  });
});

describe('defineMatcher', () => {
  test.each([
    ['number', 'was "a" (a string, not a number)'],
    [Date, 'was "a" (a string, not an instance of Date)'],
    [h.isArray(), 'was "a" (a string, not an array)'],
  ])('cannot judge another type than %s', (type, text) => {
    const decide = jest.fn(() => false);
    expect(mismatchOf('a', h.not(h.defineMatcher(type, 'a thing', decide)))).toBe(text);
    expect(decide).not.toHaveBeenCalled();
  });

  test.each([
    [['integer', 'a', () => true], 'a typeof name'],
    [[h.isString, 'a', () => true], 'Write isString()'],
    [['number', 5, () => true], 'needs a text'],
    [['number', () => true], 'a test of the item third'],
  ])('refuses bad arguments: %#', (args, words) => {
    expect(() => h.defineMatcher(...args)).toThrow(words);
  });

  test('may judge how a promise settled, unless its type rules that out', async () => {
    const kept = h.defineMatcher('object', 'kept', (_, check) => check.property('status', 'fulfilled'));
    await expect(h.promiseThat(Promise.resolve(1), kept)).resolves.toBeUndefined();
    await expect(h.promiseThat(Promise.resolve(1), h.isInteger())).rejects.toThrow(
      'Wrap the matcher in fulfilled',
    );
  });
});
