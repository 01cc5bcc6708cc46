import { execFileSync } from 'node:child_process';
import * as h from '../../index';
import { compare, mismatchOf, verdictOf } from '../support/outcome';
import { range } from '../support/values';

const byData = (actual, expected, options) => verdictOf(actual, h.equivalentTo(expected, options));

const ACCOUNT = `class Account {
  #balance;
  constructor(id, balance) { this.id = id; this.#balance = balance; }
  get balance() { return this.#balance; }
  get url() { return '/accounts/' + this.id; }
  toString() { return \`Account #\${this.id}\`; }
}`;

const withStore = (write, read) =>
  ACCOUNT.replace('#balance;', '').replace('this.#balance = balance', write).replace('this.#balance', read);

const sources = {
  'native private fields': () => ACCOUNT,
  'the output of tsc': () => requireNatively('typescript').transpile(ACCOUNT, { target: 'es2020' }),
  'the output of esbuild': () =>
    execFileSync('node_modules/.bin/esbuild', ['--target=es2020'], { input: ACCOUNT, encoding: 'utf8' }),
  'a WeakMap': () => `const all = new WeakMap(); ${withStore('all.set(this, balance)', 'all.get(this)')}`,
  'a field that is not enumerable': () =>
    withStore("Object.defineProperty(this, '_balance', { value: balance })", 'this._balance'),
};

describe.each(Object.entries(sources))('hidden state in %s', (_name, source) => {
  const Account = new Function(`${source()}; return Account`)();
  class Savings extends Account {}

  test('is compared by equalTo and by data, also between a class and its subclass', () => {
    const verdicts = (balance) => [
      compare(new Account(1, 5), new Account(1, balance)),
      byData(new Account(1, 5), new Account(1, balance)),
      byData(new Savings(1, 5), new Account(1, balance)),
    ];
    expect([verdicts(5), verdicts(6)]).toEqual([Array(3).fill('match'), Array(3).fill('mismatch')]);
  });

  test('is compared beside a matcher or an option, which a member that restates the fields does not undo', () => {
    const verdicts = (balance) => [
      compare(new Account(1, 5), new Account(h.anything(), balance)),
      byData(new Account(1, 5), new Account(2, balance), { ignoring: ['id'] }),
    ];
    expect([verdicts(5), verdicts(6)]).toEqual([Array(2).fill('match'), Array(2).fill('mismatch')]);
  });

  test('answers for a key that a literal names, and is otherwise left out', () => {
    const literals = [{ id: 1 }, { id: 1, balance: 5 }, { id: 1, balance: 6 }, { id: 1, url: '/accounts/1' }];
    expect(literals.map((literal) => byData(new Account(1, 5), literal))).toEqual([
      'match',
      'match',
      'mismatch',
      'match',
    ]);
    const accounts = [new Account(1, 5), new Account(1, 6), new Account(2, 5)];
    const wanted = [{ id: 2 }, { id: 1, balance: 6 }, { id: 1, balance: 5 }];
    expect(byData(accounts, wanted, { anyOrder: true })).toBe('match');
  });

  test('is followed inside the result of another getter', () => {
    const owned = (balance) => new Account(1, new Account(2, new Account(3, balance)));
    expect([5, 6].map((balance) => compare(owned(5), owned(balance)))).toEqual(['match', 'mismatch']);
    expect(mismatchOf(owned(5), h.equivalentTo(owned(6)))).toBe(
      '.balance.balance.balance was <5>, expected <6>',
    );
  });
});

/** Instances of a class with a private `#value`, the given members, and any public fields. */
function makerOf(members, fields = {}) {
  const Class = new Function(
    `return class Secret { #value; constructor(value) { this.#value = value; } ${members} }`,
  )();
  return (value, more = {}) => Object.assign(new Class(value), fields, more);
}

test.each([
  "toString() { /* this hides it */ return '***'; }",
  'toString() { return this.constructor.name; }',
  "get kind() { return 'secret'; }",
  'valueOf() { return this; }',
  'toJSON() { return { at: Math.random(), value: this.#value }; }',
])('a secret whose only member is %s cannot be judged', (members) => {
  const make = makerOf(members);
  expect([compare(make(1), make(2)), byData(make(1), make(2))]).toEqual(['unjudged', 'unjudged']);
});

test.each([
  'toString() { return String(this.#value); }',
  'valueOf() { return this.#value; }',
  'toJSON() { return { list: [new Map([[{}, new Set([this.#value])]])] }; }',
  'get copy() { return [this.#value]; }',
  'get when() { return new Date(this.#value); }',
  '*[Symbol.iterator]() { yield this.#value; }',
  'equals(other) { return this.#value === other.#value; }',
])('the member %s reveals the state, with or without public fields', (members) => {
  for (const make of [makerOf(members), makerOf(members, { id: 1 })]) {
    for (const matcherOf of [h.equalTo, h.equivalentTo]) {
      expect([1, 2].map((value) => verdictOf(make(1), matcherOf(make(value))))).toEqual([
        'match',
        'mismatch',
      ]);
      expect(
        verdictOf(new Set([1, 2, 3].map((n) => make(n))), matcherOf(new Set([3, 2, 1].map((n) => make(n))))),
      ).toBe('match');
    }
  }
});

test.each([
  'get links() { return { self: ["/a/" + this.id], at: new Date(this.id), run: () => 1 }; }',
  'toJSON() { return { id: this.id }; }',
  'get noise() { return [this.#value, Math.random()]; }',
  'get noise() { return { [Math.random()]: this.#value }; }',
  'get noise() { return Array(this.#value++); }',
  'get noise() { return this.#value++ % 2 ? [] : {}; }',
  '*[Symbol.iterator]() { yield this.id; }',
  'equals(other) { return this.id === other.id; }',
])('the member %s does not undo an ignored field', (members) => {
  const make = makerOf(members);
  expect(byData(make(1, { id: 1 }), make(1, { id: 2 }), { ignoring: ['id'] })).toBe('match');
});

test('an answer that cannot be read is not taken for a restatement', () => {
  const secret = makerOf('');
  const notes = new WeakMap();
  class Holder {
    id = 1;
    constructor(
      note,
      public wrap,
    ) {
      notes.set(this, note);
    }
    get note() {
      return this.wrap(notes.get(this));
    }
  }
  for (const wrap of [secret, (note) => new WeakRef({ note })]) {
    expect(byData(new Holder(1, wrap), new Holder(2, wrap))).toBe('unjudged');
  }
});

test('a getter over a WeakMap counts even while it gives undefined', () => {
  const values = new WeakMap();
  class Maybe {
    constructor(value) {
      values.set(this, value);
    }
    get value() {
      return values.get(this);
    }
  }
  expect([
    compare(new Maybe(), new Maybe()),
    byData(new Maybe(), new Maybe()),
    byData(new Maybe(), new Maybe(1)),
  ]).toEqual(['match', 'match', 'mismatch']);
});

describe('an equals method that says no, by data', () => {
  const byId = 'equals(other) { return this.#value === other.#value; }';

  test('is not believed if a getter reveals the state, or the class has no private members', () => {
    const make = makerOf(`${byId} get id() { return this.#value; }`);
    expect(byData(make(1, { name: 'a' }), make(2, { name: 'a' }), { ignoring: ['id'] })).toBe('match');
    expect(byData(make(1), make(2), { ignoring: ['id'] })).toBe('match');
    class Unsaved {
      name = 'a';
      equals(other) {
        return this.id !== undefined && this.id === other.id;
      }
    }
    expect(byData(new Unsaved(), new Unsaved())).toBe('match');
  });

  test('is believed of an instance without fields, where no option applies', () => {
    const make = makerOf(`${byId} get size() { return this.#value.length; }`);
    expect(byData(make('a'), make('b'))).toBe('mismatch');
    expect(byData(makerOf(byId)(1), {}, { tolerance: 1 })).toBe('unjudged');
    const sealed = makerOf(byId);
    expect(byData(sealed(1), sealed(2), { tolerance: 1 })).toBe('mismatch');
  });
});

test('by data, the getters of an instance with only public fields are not called', () => {
  const get = jest.fn(() => Date.now());
  class Stamp {
    id = 1;
  }
  Object.defineProperty(Stamp.prototype, 'now', { get });
  expect([h.equivalentTo(new Stamp()).matches(new Stamp()), get.mock.calls.length]).toEqual([true, 0]);
});

test('observing writes nothing to the value', () => {
  const make = makerOf('get value() { return this.#value; }', { id: 1 });
  expect(byData(Object.freeze(make(1)), Object.freeze(make(1)))).toBe('match');
});

test('a vector whose getter makes a new vector equals its twin', () => {
  const make = makerOf('get negated() { return Object.assign(new Secret(this.#value), { x: -this.x }); }', {
    x: 1,
  });
  const vectors = () => range(3).map(() => make('m'));
  expect(h.equalTo(vectors()).matches(vectors())).toBe(true);
});

describe('beside a matcher', () => {
  test('a conversion that reveals the state is compared', () => {
    const make = makerOf('toString() { return String(this.#value); }');
    expect([1, 2].map((value) => compare(make(1, { id: 7 }), make(value, { id: h.anything() })))).toEqual([
      'match',
      'mismatch',
    ]);
  });

  test('text that was built from the matcher is not', () => {
    const make = makerOf('toString() { return this.id + ":" + this.#value; }');
    expect(compare(make(1, { id: 7 }), make(1, { id: h.greaterThan(3) }))).toBe('match');
  });

  test('nor is a conversion of hidden state that holds the matcher', () => {
    const make = makerOf('get cents() { return this.#value; } valueOf() { return this.#value / 100; }');
    expect([1, 9].map((cents) => compare(make(cents), make(h.greaterThan(3))))).toEqual([
      'mismatch',
      'match',
    ]);
  });
});

describe('stacks', () => {
  test("an error's getter that reads a private property named stack is compared", () => {
    class DeployError extends Error {
      #details;
      constructor(stack) {
        super('failed');
        this.#details = { stack };
      }
      get target() {
        return this.#details.stack;
      }
    }
    expect(mismatchOf(new DeployError('live'), h.equalTo(new DeployError('test')))).toBe(
      '.target was "live", expected "test"',
    );
  });

  test("the frames in a text that quotes another error's stack do not count, but the message does", () => {
    const make = makerOf('get trace() { return this.#value.stack; }');
    const first = make(new Error('a'));
    expect([compare(first, make(new Error('a'))), compare(first, make(new Error('b')))]).toEqual([
      'match',
      'mismatch',
    ]);
  });
});

test('the two errors inside a SuppressedError count', () => {
  // Older versions of Node lack the class, so this builds what it builds.
  const suppressed = (error, earlier) =>
    Object.defineProperties(new Error('x'), { error: { value: error }, suppressed: { value: earlier } });
  expect(
    [suppressed(1, 2), suppressed(9, 2), suppressed(1, 9)].map((other) => compare(suppressed(1, 2), other)),
  ).toEqual(['match', 'mismatch', 'mismatch']);
});

test.each([
  'class { label() { return `Order #${1}`; } }',
  'class { pattern() { return / #x/; } }',
  'class { note() { return "state.set(this, 1)"; } /* __privateAdd(this, x) */ }',
  'class { save(all) { all.set(this.id, 1); } }',
])('%s has no private members', (code) => {
  const Class = new Function(`return ${code}`)();
  expect(compare(new Class(), new Class())).toBe('match');
});

test('instances of two classes that hide all their state are compared by the members that both have', () => {
  const [one, other, third] = ['get n', 'get n', 'get m'].map((getter) =>
    makerOf(`${getter}() { return this.#value; }`),
  );
  expect(
    [other(1), other(2), third(1), other(1, { id: 1 })].map((expected) => byData(one(1), expected)),
  ).toEqual(['match', 'mismatch', 'unjudged', 'unjudged']);
});

test('the hidden items of a class and its subclass are compared', () => {
  const make = makerOf('*[Symbol.iterator]() { yield this.#value; }');
  class Child extends make(0).constructor {}
  expect([1, 2].map((n) => byData(new Child(1), make(n)))).toEqual(['match', 'mismatch']);
});
