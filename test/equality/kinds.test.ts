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
  ['0 and -0', 0, -0],
  [
    'equal keys beside another',
    new Map([
      [{}, 1],
      [{}, 2],
      [[], 3],
    ]),
    new Map([
      [[], 3],
      [{}, 2],
      [{}, 1],
    ]),
  ],
  ['a hole and undefined', new Array(1), [undefined]],
  ['a null prototype', Object.assign(Object.create(null), { a: 1 }), { a: 1 }],
  ['an empty prototype', Object.create(Object.create(null)), {}],
  ['properties that are not enumerable', hidden('a'), hidden(Symbol('b'))],
  ['a Buffer and a Uint8Array', Buffer.from([1]), Uint8Array.of(1)],
  [
    'a view and its offset',
    new DataView(Uint8Array.of(0, 1).buffer, 1),
    new DataView(Uint8Array.of(1).buffer),
  ],
  ['lastIndex', Object.assign(/a/g, { lastIndex: 1 }), /a/g],
  ['a subclass of Map', subclass(Map, [[1, 2]]), new Map([[1, 2]])],
  ['a proxied array', new Proxy([1], {}), [1]],
  ['headers in another case and order', new Headers({ A: '1', b: '2' }), new Headers({ b: '2', a: '1' })],
  [
    'an enumerable stack',
    Object.defineProperty(new Error('x'), 'stack', { enumerable: true }),
    new Error('x'),
  ],
  [
    'equal keys that swap their values',
    new Map([
      [{}, 1],
      [{}, 2],
    ]),
    new Map([
      [{}, 2],
      [{}, 1],
    ]),
  ],
  [
    'object keys in another order',
    new Map([
      [{ k: 1 }, 1],
      [{ k: 2 }, 2],
    ]),
    new Map([
      [{ k: 2 }, 2],
      [{ k: 1 }, 1],
    ]),
  ],
  ['NaN and -0 among members', new Set([[NaN], [-0], [1.5]]), new Set([[1.5], [0], [NaN]])],
])('%s makes no difference', (_name, one, other) => {
  expect([compare(one, other), compareInSets(one, other)]).toEqual(['match', 'match']);
});

test.each([
  ['two functions', () => 1, () => 1, 'was [Function (anonymous)] (a different instance)'],
  [
    'two promises',
    [Promise.resolve(1)],
    [Promise.resolve(1)],
    '[0] was Promise { … }, expected Promise { … } (a different instance)',
  ],
  ['two symbols', Symbol('k'), Symbol('k'), 'was Symbol(k) (a different instance)'],
  [
    'two classes of one name',
    new (class A {})(),
    new (class A {})(),
    'was A {} (of a different class with the same name)',
  ],
  [
    'an ArrayBuffer and a shared one',
    new ArrayBuffer(0),
    new SharedArrayBuffer(0),
    'was ArrayBuffer [] (an ArrayBuffer, not a SharedArrayBuffer)',
  ],
  ['NaN and a number', NaN, 1, 'was <NaN>'],
  ['a Set and an array', new Set([1]), [1], 'was Set { 1 } (a Set, not an array)'],
  ['an array and its imitation', Object.create(Array.prototype), [], expect.stringContaining('was Array')],
  ['an inherited key', Object.create({ a: 1 }), { a: 1 }, 'was Object {} (with a different prototype)'],
  ['a key that is not enumerable', hidden('a'), { a: 1 }, '.a was missing, expected <1>'],
  [
    'an own __proto__',
    JSON.parse('{"__proto__":1}'),
    JSON.parse('{"__proto__":2}'),
    '.__proto__ was <1>, expected <2>',
  ],
  [
    'parameters in another order',
    new URLSearchParams('a=1&b=2'),
    new URLSearchParams('b=2&a=1'),
    'was URLSearchParams("a=1&b=2")',
  ],
  ['a longer array', [1, undefined], [1], '[1] undefined was not expected'],
  [
    'a repeated key',
    new Map([
      [{}, 1],
      [{}, 1],
    ]),
    new Map([[{}, 1]]),
    '[1] [{}, 1] was not expected',
  ],
  [
    'an extra entry',
    new Map([
      [1, 1],
      [2, 2],
    ]),
    new Map([[1, 1]]),
    '.get(2) <2> was not expected',
  ],
  [
    'a value under an object key',
    new Map([[{ k: 1 }, [1]]]),
    new Map([[{ k: 1 }, [2]]]),
    '.get({ k: 1 })[0] was <1>, expected <2>',
  ],
  [
    'object keys that differ deep down',
    new Map([[{ k: [1] }, 0]]),
    new Map([[{ k: [2] }, 0]]),
    '.keys()[0].k[0] was <1>, expected <2>',
  ],
  [
    'other object keys',
    new Map([[{ k: 1 }, 0]]),
    new Map([[{ k: 2 }, 0]]),
    '2 differences | .get({ k: 1 }) <0> was not expected | .get({ k: 2 }) was missing, expected <0>',
  ],
  ['a header', new Headers({ k: '1' }), new Headers({ k: '2' }), '.get("k") was "1", expected "2"'],
  [
    "an error's name",
    Object.assign(new Error('x'), { name: 'A' }),
    new Error('x'),
    '.name was "A", expected "Error"',
  ],
  [
    'a difference beside hidden content',
    [new WeakSet(), 1],
    [new WeakSet(), 2],
    expect.stringContaining('[1] was <1>, expected <2>'),
  ],
  [
    'a getter that throws where a key is not expected',
    withThrowingGetter('a'),
    {},
    '.a [threw Error("G")] was not expected',
  ],
])('%s: a mismatch', (_name, one, other, text) => {
  expect([compare(one, other), compareInSets(one, other)]).toEqual(['mismatch', 'mismatch']);
  expect(mismatchOf(one, equalTo(other))).toEqual(text);
});

test.each([
  ['weak collections', new WeakSet(), new WeakSet(), 'whose content is hidden'],
  ['iterators', [1].values(), [1].values(), 'whose content is hidden'],
  [
    'async generators',
    ...[1, 2].map(async function* (n) {
      yield n;
    }),
    'whose content is hidden',
  ],
  [
    'built-ins that show nothing',
    ...[1, 2].map(() => new FinalizationRegistry(() => {})),
    'whose content is hidden',
  ],
  ['a promise and a plain value', [Promise.resolve(1)], [1], 'await it'],
  ['a promise and an object', [Promise.resolve({})], [{}], 'await it'],
  ['a getter that throws', withThrowingGetter('p'), { p: 1 }, '.p threw Error("G") when read, expected <1>'],
  [
    'a getter that throws, and an object',
    withThrowingGetter('p'),
    { p: {} },
    '.p threw Error("G") when read, expected {}',
  ],
  [
    'an expected getter that throws',
    { p: 1 },
    withThrowingGetter('p'),
    '.p was <1>, and reading the expected value threw Error("G")',
  ],
  ['getters that both throw', withThrowingGetter('p'), withThrowingGetter('p'), '.p threw Error("G")'],
  ['an item that throws', withThrowingGetter(0, [0]), [0], '[0] threw Error("G")'],
  ['a revoked proxy', [revoked()], [{}], '[0] threw TypeError('],
  ['a false date', Object.create(Date.prototype), new Date(0), 'threw TypeError('],
  ['a proxy that will not list its keys', new Proxy({}, { ownKeys: () => raise() }), {}, 'threw Error("G")'],
])('%s: cannot be judged', (_name, one, other, text) => {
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
