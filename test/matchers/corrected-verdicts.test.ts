import * as h from '../../index';
import { clearsCookie, hasCookie, hasStatus } from '../../packs/http';
import { verdictOf } from '../support/outcome';

describe('an expected instance that holds a matcher', () => {
  /** A class with a public `id` and a private text, which one conversion shows. */
  const classWith = (name, convert) =>
    class {
      #text;
      constructor(id, text) {
        this.id = id;
        this.#text = text;
      }
      [name]() {
        return convert(this.id, this.#text);
      }
    };
  const LONG = h.inArray(Array.from({ length: 60 }, (_, index) => 1000 + index));

  test('a conversion with private text tells two instances apart, even frozen ones', () => {
    const Note = classWith('toJSON', (id, text) => ({ id, text }));
    for (const prepare of [(note) => note, Object.freeze]) {
      const expected = h.equalTo(prepare(new Note(h.anything(), 'Ask me anything')));
      expect(verdictOf(prepare(new Note(1, 'Ask me anything')), expected)).toBe('match');
      expect(verdictOf(prepare(new Note(1, 'Leave me alone')), expected)).toBe('mismatch');
    }
  });

  test('a getter that gives NaN is still compared', () => {
    class Stats {
      #values;
      constructor(id, values) {
        this.id = id;
        this.#values = values;
      }
      get mean() {
        return this.#values.reduce((sum, value) => sum + value, 0) / this.#values.length;
      }
    }
    expect(verdictOf(new Stats(1, [2]), h.equalTo(new Stats(h.anything(), [])))).toBe('mismatch');
  });

  test('a conversion that caches its answer serves for several items', () => {
    class Cached {
      #json;
      #text = 'a';
      constructor(id) {
        this.id = id;
      }
      toJSON() {
        return (this.#json ??= { id: this.id, text: this.#text });
      }
    }
    expect(verdictOf([new Cached(1), new Cached(2)], h.everyItem(h.equalTo(new Cached(h.isNumber()))))).toBe(
      'match',
    );
  });

  test.each(['toJSON', 'toString', 'valueOf'])('%s is skipped if the matcher makes it throw', (name) => {
    const Invoice = classWith(name, (at, cents) => `${at.toISOString()} ${cents}`);
    const expected = h.equalTo(new Invoice(h.instanceOf(Date), 5));
    expect(verdictOf(new Invoice(new Date(0), 5), expected)).toBe('match');
    expect(verdictOf(new Invoice({ toISOString: () => '' }, 5), expected)).toBe('mismatch');
  });

  describe.each([
    ['toJSON', (id, text) => ({ id: String(id), text })],
    ['toJSON', (id, text) => ({ links: [{ self: `/notes/${id}` }], text })],
    ['toString', (id, text) => `Note ${id} (${id}): ${text}`],
    ['toString', (id, text) => JSON.stringify({ id, text })],
  ])('only the text that %s made from the matcher is skipped: %#', (name, convert) => {
    const Note = classWith(name, convert);

    test.each([h.anything(), h.not('a'), LONG])('with %#', (matcher) => {
      for (const maxMessageLength of [200, 4000]) {
        const previous = h.configure({ maxMessageLength });
        const verdicts = ['one', 'other'].map((text) =>
          verdictOf(new Note(1007, text), h.equalTo(new Note(matcher, 'one'))),
        );
        h.configure(previous);
        expect(verdicts).toEqual(['match', 'mismatch']);
      }
    });
  });

  test('the texts of several matchers are skipped', () => {
    const Note = classWith('toString', ([from, to], text) => `${from} to ${to}: ${text}`);
    const expected = h.equalTo(new Note([h.isNumber(), h.greaterThan(1)], 'one'));
    expect(['one', 'other'].map((text) => verdictOf(new Note([1, 2], text), expected))).toEqual([
      'match',
      'mismatch',
    ]);
  });
});

test('anything refuses a class, but not what map passes or a remark', () => {
  expect(() => h.anything(String)).toThrow('instanceOf');
  const made = [...[String].map(h.anything), ...Array.from([String], h.anything), h.anything('why')];
  expect(made.map((matcher) => matcher.matches(1))).toEqual([true, true, true]);
});

test('consistently does not trust an answer that was read before the end', async () => {
  let isOpen = false;
  const slowProbe = () => {
    const answer = isOpen;
    // The value changes while the first run is on its way, and that run ends after the period.
    isOpen = true;
    return new Promise((resolve) => setTimeout(resolve, 60, answer));
  };
  await expect(h.consistently(slowProbe, h.is(false), { duration: 10 })).rejects.toThrow('was <true>');
});

test('hasReturned cannot judge what an async spy resolved to, but judges the promise itself', () => {
  const [promise, other] = [
    Object.assign(Promise.resolve({ role: 'admin' }), { cancel() {} }),
    Promise.resolve(),
  ];
  const spy = jest.fn(() => promise);
  void spy();
  const matchers = [
    h.hasProperties({ role: 'admin' }),
    h.hasProperty('cancel'),
    h.isPromise(),
    h.sameInstance(other),
  ];
  expect(matchers.map((matcher) => verdictOf(spy, h.hasReturned(matcher)))).toEqual([
    'unjudged',
    'match',
    'match',
    'mismatch',
  ]);
});

test('a registered handler holds for another copy of the package, until it is removed', () => {
  class Secret {
    id = 1;
    #pin;
    constructor(pin) {
      this.#pin = pin;
    }
    reveal() {
      return this.#pin;
    }
  }
  let other;
  jest.isolateModules(() => (other = jest.requireActual('../../index')));
  const areEqual = () => other.equalTo(new Secret(1)).matches(new Secret(2));
  const remove = h.registerType(Secret, { data: (secret) => secret.reveal() });
  const whileRegistered = areEqual();
  remove();
  expect([other.equalTo === h.equalTo, whileRegistered, areEqual()]).toEqual([false, false, true]);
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

describe('cookies', () => {
  const setting = (cookie) => ({ statusCode: 200, headers: { 'set-cookie': cookie } });

  test('a signed cookie that Express clears is being deleted, and an old cookie with a value is not', async () => {
    const app = requireNatively('express')().get('/', (request, response) => {
      request.secret = 'secret';
      response.clearCookie('sid', { signed: true }).end();
    });
    const verdicts = (response) =>
      [hasCookie('sid'), clearsCookie('sid')].map((matcher) => verdictOf(response, matcher));
    expect(verdicts(await requireNatively('supertest')(app).get('/'))).toEqual(['unjudged', 'match']);
    expect(verdicts(setting('sid=a; Expires=Wed, 21 Oct 2020 07:28:00 GMT'))).toEqual(['match', 'mismatch']);
  });

  test('a domain matches as a browser reads it, and as it was sent', () => {
    const verdictFor = (domain) =>
      verdictOf(setting('sid=a; Domain=.Example.com'), hasCookie('sid', 'a', { domain }));
    expect(['example.com', '.Example.com', 'a.example.com'].map(verdictFor)).toEqual([
      'match',
      'match',
      'mismatch',
    ]);
  });
});

describe('compareBy', () => {
  class Money {
    currency = 'EUR';
    #cents;
    constructor(cents) {
      this.#cents = cents;
    }
    get cents() {
      return this.#cents;
    }
  }
  const verdictBy = (type, data, actual, expected) =>
    verdictOf(actual, h.equivalentTo(expected, { compareBy: [[type, data]] }));

  test.each([Number, String, (money) => `${money}`, (money) => money.cent * 1])(
    'cannot judge by %p, which tells nothing',
    (data) => {
      expect(verdictBy(Money, data, new Money(1), new Money(2))).toBe('unjudged');
      expect(verdictBy(Money, data, new Set([new Money(1)]), new Set([new Money(2)]))).toBe('unjudged');
    },
  );

  test('judges values that really are NaN', () => {
    const Decimal = requireNatively('decimal.js');
    expect(verdictBy(Date, Number, new Date(NaN), new Date(NaN))).toBe('match');
    expect(verdictBy(Decimal, Number, new Decimal(NaN), new Decimal(NaN))).toBe('match');
    expect(verdictBy(Money, (money) => money.cents, new Money(NaN), new Money(NaN))).toBe('match');
    const list = () => [new Money('none'), new Money(1)];
    expect(verdictBy(Money, (money) => +money.cents, list(), list())).toBe('match');
  });
});

test('two like caches are equal, and keep their entries', () => {
  const QuickLru = requireNatively('quick-lru-7').default;
  const cacheOf = (last) =>
    new QuickLru({ maxSize: 3 }).set('a', 1).set('b', 2).set('c', 3).set('d', 4).set('e', last);
  const [actual, expected] = [cacheOf(5), cacheOf(5)];
  expect([verdictOf(actual, h.equalTo(expected)), verdictOf(actual, h.equalTo(cacheOf(6)))]).toEqual([
    'match',
    'mismatch',
  ]);
  expect([[...actual], [...expected]]).toEqual([[...cacheOf(5)], [...cacheOf(5)]]);
});

test('a getter or a conversion that gives a rejected promise leaves no rejection unhandled', () => {
  const made = [];
  const rejection = () => {
    made.push(Promise.reject(new Error('not loaded')));
    return made.at(-1);
  };
  class Row {
    #data;
    constructor(id, data) {
      [this.id, this.#data] = [id, data];
    }
    get data() {
      return this.#data;
    }
    get related() {
      return rejection();
    }
    toJSON() {
      return rejection();
    }
  }
  const then = jest.spyOn(Promise.prototype, 'then');
  const rows = (data) => Array.from({ length: 20 }, (_, id) => new Row(id % 2, [data]));
  const verdicts = [h.equalTo, h.equivalentTo, h.deepStrictEqualTo, h.hasSameItemsAs].map((matcherOf) =>
    verdictOf(rows(1), matcherOf(rows(1))),
  );
  expect(() => h.assertThat(rows(1), h.anyOf(h.equalTo(rows(2)), h.isNull()))).toThrow('.data[0] was <1>');
  const handled = new Set(then.mock.contexts);
  then.mockRestore();
  expect(verdicts).toEqual(Array(4).fill('match'));
  expect([made.length > 0, made.filter((promise) => !handled.has(promise))]).toEqual([true, []]);
});

test.each(['spy', 'stub', 'fake'])('the order of a Sinon %s is known only within its sandbox', (kind) => {
  const [one, other] = [0, 1].map(() => requireNatively('sinon').createSandbox());
  const [first, second, last] = [one[kind](), one[kind](), other[kind]()];
  [first, second, last].forEach((spy) => spy());
  expect([verdictOf(last, h.wasCalledBefore(second)), verdictOf(first, h.wasCalledBefore(second))]).toEqual([
    'unjudged',
    'match',
  ]);
});

test("the packs take Sinon's matchers", () => {
  const { match } = requireNatively('sinon');
  expect(
    [match.number, match.in([404])].map((matcher) => verdictOf(new Response(''), hasStatus(matcher))),
  ).toEqual(['match', 'mismatch']);
});
