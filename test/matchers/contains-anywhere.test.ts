import { Readable } from 'node:stream';
import fc from 'fast-check';
import { of } from 'rxjs';
import * as h from '../../index';
import { readResponse } from '../../packs/http';
import { butOf, messageOf } from '../support/outcome';
import { check } from '../support/property';

const SECRET = h.containsString('s3cret');
const leakIn = (value, expected = SECRET) => butOf(messageOf(value, h.not(h.containsAnywhere(expected))));
const isClean = (value, expected = SECRET) => h.not(h.containsAnywhere(expected)).matches(value);

class User {
  name = 'Ann';
  pin = 's3cret';
}
class Account {
  #pin = 's3cret';
  get pin() {
    return this.#pin;
  }
}
class Token {
  #text = 's3cret';
  toJSON() {
    return { text: this.#text };
  }
}
class Money {
  #cents = 1;
  get cents() {
    return this.#cents;
  }
  get negated() {
    return new Money();
  }
}

test.each([
  [{ a: [1, { b: 'a s3cret' }] }, '.a[1].b was'],
  [new Map([['k', ['s3cret']]]), '.get("k")[0] was'],
  [new Map([['s3cret', 1]]), '(key) was'],
  [{ tags: new Set(['s3cret']) }, '.tags(item) was'],
  [new Headers({ authorization: 's3cret' }), '.get("authorization") was'],
  [{ url: new URL('https://x.org/?key=s3cret') }, '.url was'],
  [new Error('no', { cause: new Error('s3cret') }), '.cause.message was'],
  [[new User()], '[0].pin was'],
  [Object.assign(new Date(0), { pin: 's3cret' }), '.pin was'],
  [[new Account()], '[0].pin was'],
  [[new Token()], '[0](toJSON).text was'],
  [{ [Symbol('key')]: 's3cret' }, '[Symbol(key)] was'],
  [[new Uint8Array(1), 's3cret'], '[1] was "s3cret"'],
])('a leak is found, with its path: %#', (value, start) => {
  expect(h.containsAnywhere(SECRET).matches(value)).toBe(true);
  expect(leakIn(value).slice(0, start.length)).toBe(start);
});

test('hasKey finds the fields and getters of instances and errors', () => {
  for (const holder of [new User(), new Account(), Object.assign(new Error('no'), { pin: 1 })]) {
    expect(leakIn({ holder }, h.hasKey('pin'))).toBe('.holder.pin was present');
    expect(isClean({ holder }, h.hasKey('password'))).toBe(true);
  }
});

test('parts of the wrong type are passed over, also inside a matcher', () => {
  const data = { id: 1, at: new Date(5), list: [null, undefined, 2n, () => 1], token: 7, price: new Money() };
  for (const expected of [
    SECRET,
    5,
    h.greaterThan(9),
    h.anyOf(SECRET, 9),
    h.hasProperty('token', SECRET),
    h.hasItem(SECRET),
  ]) {
    expect([String(expected), isClean(data, expected)]).toEqual([String(expected), true]);
  }
});

test('it cannot judge a value in which a match could hide, and names the fix', async () => {
  const places = [
    [Buffer.from('s3cret'), 'decode them'],
    [new ArrayBuffer(1), 'decode them'],
    [jest.fn(), 'hasCalls'],
    [new Response('s3cret'), 'hasJsonBody'],
    [await readResponse(new Response('x')), 'hasJsonBody'],
    [Promise.resolve('s3cret'), 'await it'],
    [Readable.from([]), 'streamThat'],
    [new ReadableStream(), 'streamThat'],
    [of(1), 'streamThat'],
    [new Blob(['s3cret']), 'text()'],
    [['s3cret'].values(), 'spread it'],
    [new WeakMap(), 'take it out'],
  ];
  for (const [place, fix] of places) {
    expect(leakIn({ place })).toMatch(/^\.place was .*, in which a match could hide/);
    expect(leakIn({ place })).toContain(fix);
    expect(h.containsAnywhere(SECRET).matches({ place })).toBe(false);
  }
  expect(leakIn(jest.fn())).toContain('hasCalls');
  expect(leakIn(() => 's3cret')).toContain('not data to search');
});

test('a part with two readings cannot be judged', () => {
  expect(leakIn({ log: 'key=s3cret' }, 's3cret')).toContain('containsString');
  expect(leakIn({ log: 'key=s3cret' }, /s3cret/)).toContain('matchesPattern');
  expect(leakIn({ body: '{"a":{"pin":1}}' }, h.hasKey('pin'))).toContain('parsesAsJson');
  expect(isClean({ log: 'key=s3cret' }, h.equalTo('s3cret'))).toBe(true);
  expect(isClean({ body: '{"a":1}' }, h.hasKey('pin'))).toBe(true);
});

test('a field that throws cannot be judged', () => {
  const value = {
    get pin() {
      throw new Error('locked');
    },
  };
  expect(leakIn(value)).toContain('.pin threw Error("locked") when read');
});

test('in JSON data, it finds what a walk by JSON.stringify finds', () => {
  check([fc.jsonValue({ maxDepth: 4 })], (data) => {
    let hasNegative = false;
    JSON.stringify(data, (_key, part) => ((hasNegative ||= typeof part === 'number' && part < 0), part));
    expect([h.containsAnywhere(h.lessThan(0)).matches([data]), isClean([data], h.lessThan(0))]).toEqual([
      hasNegative,
      !hasNegative,
    ]);
  });
});

class Renaming {
  hash = 'x';
  toJSON() {
    return { passwordHash: this.hash };
  }
}

test.each([
  ['an instance', new Renaming()],
  ['a plain object', { toJSON: () => ({ passwordHash: 'x' }) }],
  ['an error', Object.assign(new Error('no'), { toJSON: () => ({ passwordHash: 'x' }) })],
  [
    'an object whose copy has the method too',
    {
      toJSON() {
        return { ...this, passwordHash: 'x' };
      },
    },
  ],
])('what the toJSON of %s gives is searched, as JSON.stringify shows it', (_title, user) => {
  expect(JSON.stringify({ user })).toContain('passwordHash');
  expect([leakIn({ user }, h.hasKey('passwordHash')), isClean({ user }, h.hasKey('pin'))]).toEqual([
    '.user(toJSON).passwordHash was present',
    true,
  ]);
});

test.each([
  '{"a":1}\n{"pin":1}\n',
  '{"a":1}\r\n[{"pin":1}]\r\n',
  'started\n[info] user {"pin":1}',
  'data: {"pin":1}\n\n',
])('a match in the lines %j cannot be judged', (log) => {
  expect([leakIn({ log }, h.hasKey('pin')), isClean({ log }, h.hasKey('token'))]).toEqual([
    expect.stringContaining('JSON of each line'),
    true,
  ]);
});

test('a list that was meant as several secrets does not pass, unless the value holds a list', () => {
  for (const value of [{ a: 's3cret' }, { a: 'key=s3cret' }]) {
    for (const list of [['s3cret', 'other'], new Set(['s3cret']), [SECRET]]) {
      expect(leakIn(value, list)).toContain('anyOf(...list)');
    }
  }
  expect(
    [{ a: 'safe' }, { a: ['s3cret', 'third'] }].map((value) => isClean(value, ['s3cret', 'other'])),
  ).toEqual([true, true]);
  expect(isClean({ a: 's3cret' }, h.equalTo(['s3cret', 'other']))).toBe(true);
});

test('each value among many bytes is judged once', () => {
  const bytes = Buffer.alloc(1_000_000, 'abc').fill(255, 999_999);
  const predicate = jest.fn(() => false);
  expect(leakIn(bytes, h.satisfies('a secret', predicate))).toContain('decode them');
  expect([predicate.mock.calls.length, leakIn(bytes, 255)]).toEqual([
    5,
    '[999999] was <255>, expected not <255>',
  ]);
});
