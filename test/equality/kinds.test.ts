import vm from 'node:vm';
import { equalTo } from '../../index';
import { equalPairs, unequalPairs } from '../support/equality-cases.cjs';
import { expectWellFormed } from '../support/message-rules';
import { messageOf, mismatchOf, verdictOf } from '../support/outcome';
import { raise, revoked, withThrowingGetter } from '../support/values';

/** The verdict, which must be the same both ways round, and at a depth that recursion does not reach. */
function compare(one, other) {
  const verdict = verdictOf(one, equalTo(other));
  const bury = (value) => Array.from({ length: 30 }).reduce((inner) => [inner], value);
  expect(verdictOf(other, equalTo(one))).toBe(verdict);
  expect(verdictOf(bury(one), equalTo(bury(other)))).toBe(verdict);
  return verdict;
}

/** The same inside Sets, where values meet only if they hash alike. */
const compareInSets = (one, other) => compare(new Set([one, 'a', { b: 1 }]), new Set([{ b: 1 }, other, 'a']));

describe.each(Object.entries(unequalPairs))('%s', (_name, make) => {
  test('is told apart, and the message says how', () => {
    const [one, other] = make();
    expect(compare(one, other)).not.toBe('match');
    expect(compareInSets(one, other)).toBe(compare(one, other));
    expect([compare(one, one), compare(other, other)]).toEqual(['match', 'match']);
    const message = messageOf({ at: one }, equalTo({ at: other }));
    expectWellFormed(message);
    expect(message).not.toMatch(/was (.*), expected \1$/m);
  });
});

// The long chain is with the other slow tests, of the limits.
test.each(Object.entries(equalPairs).filter(([name]) => !name.includes('chain')))(
  '%s is equal',
  (_name, make) => {
    expect([compare(...make()), compareInSets(...make())]).toEqual(['match', 'match']);
  },
);

const subclass = (Base, ...args) => new (class Child extends Base {})(...args);
const hidden = (key) => Object.defineProperty({}, key, { value: 1 });

test.each([
  { name: '0 and -0', one: 0, other: -0 },
  {
    name: 'equal keys beside another',
    one: new Map([
      [{}, 1],
      [{}, 2],
      [[], 3],
    ]),
    other: new Map([
      [[], 3],
      [{}, 2],
      [{}, 1],
    ]),
  },
  { name: 'a hole and undefined', one: new Array(1), other: [undefined] },
  { name: 'a null prototype', one: Object.assign(Object.create(null), { a: 1 }), other: { a: 1 } },
  { name: 'an empty prototype', one: Object.create(Object.create(null)), other: {} },
  { name: 'properties that are not enumerable', one: hidden('a'), other: hidden(Symbol('b')) },
  { name: 'a Buffer and a Uint8Array', one: Buffer.from([1]), other: Uint8Array.of(1) },
  {
    name: 'a view and its offset',
    one: new DataView(Uint8Array.of(0, 1).buffer, 1),
    other: new DataView(Uint8Array.of(1).buffer),
  },
  { name: 'lastIndex', one: Object.assign(/a/g, { lastIndex: 1 }), other: /a/g },
  { name: 'a subclass of Map', one: subclass(Map, [[1, 2]]), other: new Map([[1, 2]]) },
  { name: 'a proxied array', one: new Proxy([1], {}), other: [1] },
  {
    name: 'headers in another case and order',
    one: new Headers({ A: '1', b: '2' }),
    other: new Headers({ b: '2', a: '1' }),
  },
  {
    name: 'an enumerable stack',
    one: Object.defineProperty(new Error('x'), 'stack', { enumerable: true }),
    other: new Error('x'),
  },
  {
    name: 'equal keys that swap their values',
    one: new Map([
      [{}, 1],
      [{}, 2],
    ]),
    other: new Map([
      [{}, 2],
      [{}, 1],
    ]),
  },
  {
    name: 'object keys in another order',
    one: new Map([
      [{ k: 1 }, 1],
      [{ k: 2 }, 2],
    ]),
    other: new Map([
      [{ k: 2 }, 2],
      [{ k: 1 }, 1],
    ]),
  },
  {
    name: 'NaN and -0 among members',
    one: new Set([[NaN], [-0], [1.5]]),
    other: new Set([[1.5], [0], [NaN]]),
  },
])('$name makes no difference', ({ one, other }) => {
  expect([compare(one, other), compareInSets(one, other)]).toEqual(['match', 'match']);
});

test.each([
  {
    name: 'two functions',
    one: () => 1,
    other: () => 1,
    text: 'was [Function one] (a different instance)',
  },
  {
    name: 'two promises',
    one: [Promise.resolve(1)],
    other: [Promise.resolve(1)],
    text: '[0] was Promise { … }, expected Promise { … } (a different instance)',
  },
  { name: 'two symbols', one: Symbol('k'), other: Symbol('k'), text: 'was Symbol(k) (a different instance)' },
  {
    name: 'two classes of one name',
    one: new (class A {})(),
    other: new (class A {})(),
    text: 'was A {} (of a different class with the same name) | Hint: only a class, or a key that holds undefined, differs. To compare the data alone, use equivalentTo(…).',
  },
  {
    name: 'an ArrayBuffer and a shared one',
    one: new ArrayBuffer(0),
    other: new SharedArrayBuffer(0),
    text: 'was ArrayBuffer [] (an ArrayBuffer, not a SharedArrayBuffer)',
  },
  { name: 'NaN and a number', one: NaN, other: 1, text: 'was <NaN>' },
  { name: 'a Set and an array', one: new Set([1]), other: [1], text: 'was Set { 1 } (a Set, not an array)' },
  {
    name: 'an array and its imitation',
    one: Object.create(Array.prototype),
    other: [],
    text: expect.stringContaining('was Array'),
  },
  {
    name: 'an inherited key',
    one: Object.create({ a: 1 }),
    other: { a: 1 },
    text: 'was Object {} (its prototype is { a: 1 }, not Object.prototype)',
  },
  {
    name: 'a key that is not enumerable',
    one: hidden('a'),
    other: { a: 1 },
    text: '.a was missing, expected <1>',
  },
  {
    name: 'an own __proto__',
    one: JSON.parse('{"__proto__":1}'),
    other: JSON.parse('{"__proto__":2}'),
    text: '.__proto__ was <1>, expected <2>',
  },
  {
    name: 'parameters in another order',
    one: new URLSearchParams('a=1&b=2'),
    other: new URLSearchParams('b=2&a=1'),
    text: 'was URLSearchParams("a=1&b=2")',
  },
  { name: 'a longer array', one: [1, undefined], other: [1], text: '[1] undefined was not expected' },
  {
    name: 'a repeated key',
    one: new Map([
      [{}, 1],
      [{}, 1],
    ]),
    other: new Map([[{}, 1]]),
    text: '[1] [{}, 1] was not expected',
  },
  {
    name: 'an extra entry',
    one: new Map([
      [1, 1],
      [2, 2],
    ]),
    other: new Map([[1, 1]]),
    text: '.get(2) <2> was not expected',
  },
  {
    name: 'a value under an object key',
    one: new Map([[{ k: 1 }, [1]]]),
    other: new Map([[{ k: 1 }, [2]]]),
    text: '.get({ k: 1 })[0] was <1>, expected <2>',
  },
  {
    name: 'object keys that differ deep down',
    one: new Map([[{ k: [1] }, 0]]),
    other: new Map([[{ k: [2] }, 0]]),
    text: '.keys()[0].k[0] was <1>, expected <2>',
  },
  {
    name: 'other object keys',
    one: new Map([[{ k: 1 }, 0]]),
    other: new Map([[{ k: 2 }, 0]]),
    text: '2 differences | .get({ k: 1 }) <0> was not expected | .get({ k: 2 }) was missing, expected <0>',
  },
  {
    name: 'a header',
    one: new Headers({ k: '1' }),
    other: new Headers({ k: '2' }),
    text: '.get("k") was "1", expected "2"',
  },
  {
    name: "an error's name",
    one: Object.assign(new Error('x'), { name: 'A' }),
    other: new Error('x'),
    text: '.name was "A", expected "Error"',
  },
  {
    name: 'a difference beside hidden content',
    one: [new WeakSet(), 1],
    other: [new WeakSet(), 2],
    text: expect.stringContaining('[1] was <1>, expected <2>'),
  },
  {
    name: 'a getter that throws where a key is not expected',
    one: withThrowingGetter('a'),
    other: {},
    text: '.a [threw Error("G")] was not expected',
  },
])('$name: a mismatch', ({ one, other, text }) => {
  expect([compare(one, other), compareInSets(one, other)]).toEqual(['mismatch', 'mismatch']);
  expect(mismatchOf(one, equalTo(other))).toEqual(text);
});

test.each([
  { name: 'weak collections', one: new WeakSet(), other: new WeakSet(), text: 'whose content is hidden' },
  { name: 'iterators', one: [1].values(), other: [1].values(), text: 'whose content is hidden' },
  {
    name: 'async generators',
    one: (async function* () {})(),
    other: (async function* () {})(),
    text: 'whose content is hidden',
  },
  {
    name: 'built-ins that show nothing',
    one: new FinalizationRegistry(() => {}),
    other: new FinalizationRegistry(() => {}),
    text: 'whose content is hidden',
  },
  { name: 'a promise and a plain value', one: [Promise.resolve(1)], other: [1], text: 'await it' },
  { name: 'a promise and an object', one: [Promise.resolve({})], other: [{}], text: 'await it' },
  {
    name: 'a getter that throws',
    one: withThrowingGetter('p'),
    other: { p: 1 },
    text: '.p threw Error("G") when read, expected <1>',
  },
  {
    name: 'a getter that throws, and an object',
    one: withThrowingGetter('p'),
    other: { p: {} },
    text: '.p threw Error("G") when read, expected {}',
  },
  {
    name: 'an expected getter that throws',
    one: { p: 1 },
    other: withThrowingGetter('p'),
    text: '.p was <1>, and reading the expected value threw Error("G")',
  },
  {
    name: 'getters that both throw',
    one: withThrowingGetter('p'),
    other: withThrowingGetter('p'),
    text: '.p threw Error("G")',
  },
  { name: 'an item that throws', one: withThrowingGetter(0, [0]), other: [0], text: '[0] threw Error("G")' },
  { name: 'a revoked proxy', one: [revoked()], other: [{}], text: '[0] threw TypeError(' },
  { name: 'a false date', one: Object.create(Date.prototype), other: new Date(0), text: 'threw TypeError(' },
  {
    name: 'a proxy that will not list its keys',
    one: new Proxy({}, { ownKeys: () => raise() }),
    other: {},
    text: 'threw Error("G")',
  },
])('$name: cannot be judged', ({ one, other, text }) => {
  expect([compare(one, other), compareInSets(one, other)]).toEqual(['unjudged', 'unjudged']);
  expect(mismatchOf(one, equalTo(other))).toContain(text);
});

test.each(['Map', 'Date', 'URL', 'Error', 'Response', 'Array'])(
  'a class that only borrows the name %s is compared by its fields',
  (name) => {
    const Borrower = vm.runInThisContext(`(class ${name} { constructor(n) { this.n = n } })`);
    expect([compare(new Borrower(1), new Borrower(1)), compare(new Borrower(1), new Borrower(2))]).toEqual([
      'match',
      'mismatch',
    ]);
  },
);
