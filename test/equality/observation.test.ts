// How the library tells a member that reveals hidden state from one that only restates the public fields.
import Decimal from 'decimal.js';
import * as h from '../../index';
import { compare, mismatchOf, verdictOf } from '../support/outcome';
import { nest, raise, range } from '../support/values';

const { JSDOM } = requireNatively('jsdom');

const byData = (actual, expected, options) => verdictOf(actual, h.equivalentTo(expected, options));

/** Makes instances with a public `id`, and a getter that is given the hidden state. On a copy, that state is `undefined`. */
function makerOf(get) {
  const states = new WeakMap();
  class Holder {
    constructor(state, id) {
      states.set(this, state);
      this.id = id;
    }
    get shown() {
      return get(states.get(this), this);
    }
  }
  return (state, id = 1) => new Holder(state, id);
}

const rows = (count, id) => range(count).map(() => ({ id }));

function ring(value) {
  const node = { value };
  return Object.assign(node, { next: { next: node } });
}

class Sealed {
  #content;
  constructor(content) {
    this.#content = content;
  }
  get content() {
    return this.#content;
  }
}

describe.each([
  ['deep inside', (value) => nest(300, value)],
  ['after many other objects', (value) => [...rows(5000, 0), { inner: { value } }]],
  ['after many instances', (value) => [...range(300).map((n) => new Sealed(n)), { inner: { value } }]],
  ['in the last of 200 instances', (value) => [...range(199), value].map((item) => new Sealed(item))],
  ['in a cycle', ring],
  [
    'in an object with fields, which also has hidden state',
    (value) => Object.assign(new Sealed(0), { value }),
  ],
  ['as a key', (value) => ({ [`key${value}`]: 0 })],
  ['as a function or a number', (value) => (value === 1 ? 1 : () => 1)],
])('a value %s of an answer', (_name, wrap) => {
  test('is compared if it is hidden state', () => {
    const make = makerOf((state) => wrap(state));
    expect([1, 2].map((state) => byData(make(1), make(state)))).toEqual(['match', 'mismatch']);
  });

  test('does not undo an option if it is a field', () => {
    const make = makerOf((_state, { id }) => wrap(id));
    expect(byData(make(0, 1), make(0, 2), { ignoring: ['id'] })).toBe('match');
  });
});

test('a getter that makes new instances without end does not undo an option', () => {
  const make = makerOf((_state, { id }) => make(0, -id));
  expect(byData(make(0, 1), make(0, 2), { ignoring: ['id'] })).toBe('match');
});

test('an answer that is a DOM node is compared, since a copy cannot show that it restates the fields', () => {
  const make = makerOf((state) => JSDOM.fragment(`<p>${state}</p>`).firstChild);
  expect([1, 2].map((state) => byData(make(1), make(state)))).toEqual(['match', 'mismatch']);
});

test.each([
  ['lists the fields', (holder) => Object.values(holder)],
  ['writes to a field', (holder) => [(holder.id += 0)]],
  ['gives an empty object', ({ id }) => [id, {}]],
])('a getter that %s works on the copy', (_name, get) => {
  const make = makerOf((_state, holder) => get(holder));
  expect(byData(make(0, 1), make(0, 2), { ignoring: ['id'] })).toBe('match');
});

test('a getter that throws on one side and gives a function on the other makes a difference', () => {
  const make = makerOf((state) => (state === 1 ? raise() : () => 1));
  expect(compare(make(1), make(2))).toBe('unjudged');
});

test('a getter that gives the instance itself counts only if it does so on one side', () => {
  const make = makerOf((state, holder) => (state === 'self' ? holder : 0));
  expect([
    compare(make('self'), make('self')),
    compare(make('self'), make('other')),
    compare(make('other'), make('self')),
  ]).toEqual(['match', 'mismatch', 'mismatch']);
});

test('hidden state counts if only one of the two instances has a field that is not enumerable', () => {
  class Draft {
    id = 1;
    get note() {
      return this._note;
    }
  }
  const noted = Object.defineProperty(new Draft(), '_note', { value: 'urgent' });
  expect([byData(noted, new Draft()), byData(new Draft(), noted)]).toEqual(['mismatch', 'mismatch']);
});

describe('a getter that only restates the fields', () => {
  class Name {
    constructor(public text) {}
    equals(other) {
      return this.text.toLowerCase() === other.text.toLowerCase();
    }
  }
  class Person {
    constructor(name) {
      this.name = new Name(name);
    }
    get label() {
      return this.name.text;
    }
  }

  test('is compared by equalTo, which sees what a lenient field lets through', () => {
    expect(mismatchOf(new Person('Ann'), h.equalTo(new Person('ANN')))).toBe(
      '.label was "Ann", expected "ANN"',
    );
  });

  test('is not compared by data, or inside the result of another getter', () => {
    const make = makerOf((state) => state);
    expect(byData(new Person('Ann'), new Person('ANN'), { useEquals: true })).toBe('match');
    expect(compare(make(new Person('Ann')), make(new Person('ANN')))).toBe('match');
  });
});

describe("inside a getter's result", () => {
  const holding = makerOf((state) => state);

  test.each([
    ['an array', (state) => [state]],
    ['a date', (state) => new Date(state)],
    ['a Map of plain objects', (state) => new Map([['key', { state }]])],
    ['a decimal', (state) => new Decimal(state ?? 0)],
  ])('a getter is followed if it copies hidden state into %s', (_name, copy) => {
    const make = makerOf(copy);
    for (const matcherOf of [h.equalTo, h.equivalentTo]) {
      expect([1, 2].map((state) => verdictOf(holding(make(1)), matcherOf(holding(make(state)))))).toEqual([
        'match',
        'mismatch',
      ]);
    }
  });

  test('copied lists of stored instances are followed to any depth, and round cycles', () => {
    const make = makerOf((friends) => [...(friends ?? [])]);
    const circle = (lastId) => {
      const friends = [];
      const first = nest(150, make(friends, lastId), (friend) => make([friend]));
      friends.push(first);
      return first;
    };
    expect([1, 2].map((lastId) => compare(circle(1), circle(lastId)))).toEqual(['match', 'mismatch']);
  });

  test('a getter that puts new instances in a list is not followed without end', () => {
    const make = makerOf((state, { id }) => [make(state, id + 1), make(state, id - 1)]);
    expect(compare(make('a'), make('a'))).toBe('match');
  });

  test('a conversion is compared, even if it makes a new instance', () => {
    class Converted {
      id = 1;
      #state;
      constructor(state) {
        this.#state = state;
      }
      toJSON() {
        return new Sealed(this.#state);
      }
    }
    expect(compare(holding(new Converted(1)), holding(new Converted(2)))).toBe('mismatch');
  });
});

test('a getter is compared beside a matcher in hidden state, if its answer is not text', () => {
  const make = makerOf((state) => state);
  const expected = (count) => make({ id: h.anything(), count });
  expect([1, 2].map((count) => compare(make({ id: 7, count: 1 }), expected(count)))).toEqual([
    'match',
    'mismatch',
  ]);
});

test.each([
  '\n    at run (/app/a.js:10:20)',
  '\n    at /app/a.js:123:45',
  '\n    at Array.map (<anonymous>)',
  '\n    at async Promise.all (index 10)',
])('the stack frame %j in an answer does not count', (frame) => {
  const make = makerOf((state) => state);
  expect(compare(make(`Error: a${frame}${frame}\nend`), make('Error: a\nend'))).toBe('match');
  expect(compare(make(`Error: a${frame} and more`), make('Error: a and more'))).toBe('mismatch');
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
