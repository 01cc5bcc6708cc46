import * as h from '../../index';
import { compare, mismatchOf, verdictOf } from '../support/outcome';

/** Two errors of a class with one getter. They differ in a private field, and in the line that made them. */
function errorsWith(get, hidden = [1, 2]) {
  class Failure extends Error {
    #secret;
    constructor(secret) {
      super('failed');
      this.#secret = secret;
    }
    get detail() {
      return get(this, this.#secret);
    }
  }
  const one = new Failure(hidden[0]);
  return [one, new Failure(hidden[1])];
}

const frames = (error) => error.stack.split('\n').slice(1);

describe("an error's getter", () => {
  test('is compared, and named', () => {
    const [one, other] = errorsWith((_error, secret) => secret);
    expect(mismatchOf(one, h.equalTo(other))).toBe('.detail was <1>, expected <2>');
  });

  test('is compared even where its class shows no sign of private state', () => {
    class Noted extends Error {
      get note() {
        return notes.get(this);
      }
    }
    const notes = new Map([1, 2].map((note) => [new Noted('failed'), note]));
    expect(compare(...notes.keys())).toBe('mismatch');
  });

  test.each([
    ['a text', (error) => frames(error).join('\n')],
    ['a list of lines', (error) => [0, Symbol('not text'), ...frames(error)]],
  ])('is left out if it quotes the stack as %s', (_name, quote) => {
    expect(compare(...errorsWith(quote))).toBe('match');
  });

  test('is left out if it reads the stack', () => {
    class Sized extends Error {
      get size() {
        return this.stack.length;
      }
    }
    const sized = (stack) => Object.assign(new Sized('failed'), { stack });
    expect(compare(sized('a'), sized('bb'))).toBe('match');
  });

  test('counts if only one side quotes the stack', () => {
    const [one, other] = errorsWith((error, quotes) => (quotes ? frames(error)[0] : 'none'), [true, false]);
    expect([compare(one, other), compare(other, one)]).toEqual(['mismatch', 'mismatch']);
  });

  test('counts if it tells of a place that is not in the stack', () => {
    expect(compare(...errorsWith((_error, line) => `config.json:${line}:10`))).toBe('mismatch');
  });

  describe.each([Error, TypeError])('that works from the fields of a %p', (Base) => {
    class Coded extends Base {
      constructor(code) {
        super('failed', { cause: 'why' });
        this.code = code;
      }
      get isFatal() {
        return this.code === 500;
      }
    }

    test('is not asked when one of them is a matcher', () => {
      expect(compare(new Coded(500), new Coded(h.greaterThan(400)))).toBe('match');
      expect(compare(new Coded(300), new Coded(h.greaterThan(400)))).toBe('mismatch');
    });

    test.each([{ ignoring: ['code'] }, { tolerance: 1 }])('does not undo %j', (options) => {
      expect(verdictOf(new Coded(500), h.equivalentTo(new Coded(501), options))).toBe('match');
      expect(verdictOf(new Coded(500), h.equivalentTo(new Coded(501)))).toBe('mismatch');
    });
  });

  class Stamped extends Error {
    constructor(stamp) {
      super('failed');
      Object.defineProperty(this, '_stamp', { value: stamp });
    }
    get stamp() {
      return this._stamp;
    }
  }

  test.each([
    ['a private field', () => errorsWith((_error, secret) => secret)],
    ['a field that is not enumerable', () => [new Stamped(1), new Stamped(2)]],
  ])('that tells of %s is asked beside a matcher, and by data', (_name, make) => {
    const [one, other] = make();
    expect(verdictOf(one, h.equivalentTo(other))).toBe('mismatch');
    Object.assign(one, { code: 1 });
    Object.assign(other, { code: h.anything() });
    expect(compare(one, other)).toBe('mismatch');
  });
});

test('an error whose class has getters for its name, message and stack reports each difference once', () => {
  class Lazy extends Error {
    #text;
    constructor(text) {
      super();
      this.#text = text;
      delete this.stack;
    }
    get message() {
      return this.#text;
    }
    get stack() {
      return `stack ${stacks.get(this)}`;
    }
  }
  const stacks = new Map([new Lazy('a'), new Lazy('a'), new Lazy('b')].map((error, index) => [error, index]));
  const [one, twin, other] = stacks.keys();
  expect(compare(one, twin)).toBe('match');
  expect(mismatchOf(one, h.equalTo(other))).toBe('.message was "a", expected "b"');
});

test("an error's toJSON is not compared, since it often holds the stack", () => {
  class Reported extends Error {
    #code = 500;
    toJSON() {
      return { code: this.#code, stack: this.stack.split('\n') };
    }
  }
  const one = new Reported('failed');
  expect(compare(one, new Reported('failed'))).toBe('match');
});
