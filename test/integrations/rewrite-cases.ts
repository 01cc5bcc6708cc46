// The values and the assertions on which a rewrite is compared with its original. Both are code.

export const PRELUDE = `
  class Row { constructor(id, name) { this.id = id; this.name = name; } equals(other) { return this.id === other.id; } }
  const rejecting = (reason) => { const promise = Promise.reject(reason); promise.catch(() => {}); return promise; };
  const called = (...args) => { const spy = fn((first) => first); spy(...args); return spy; };`;

const PRIMITIVES = [
  '0',
  '-0',
  '1',
  '2',
  '1.004',
  'NaN',
  '1n',
  "''",
  "'a'",
  "'ab'",
  "'2'",
  'null',
  'undefined',
  'true',
];

const OBJECTS = [
  ...['[]', '[1]', '[0]', '[-0]', '[1, 2]', '[2, 1]', '[1, 1]', "['a']", '[undefined]', '[,]', '[{ a: 1 }]'],
  ...[
    '{}',
    '{ a: 1 }',
    '{ a: 1, b: 2 }',
    '{ a: 1, b: undefined }',
    '{ a: { b: 1 } }',
    '{ a: [1] }',
    '{ length: 1 }',
  ],
  ...['new Set([1])', "new Map([['a', 1]])", 'new Date(1)', 'new Date(2)', '/a/', 'Uint8Array.of(1)'],
  ...[
    "new Error('ab')",
    "Object.assign(new Error('ab'), { a: 1 })",
    "new Row(1, 'a')",
    "new Row(1, 'b')",
    "{ id: 1, name: 'a' }",
  ],
  "Object.assign([1], { '-1': 2 })",
  'Object.assign([1], { total: 2 })',
  'Object.assign(Object.create(null), { a: 1 })',
];

const ERRORS = [
  "new RangeError('ab')",
  "Object.assign(new Error('b'), { code: 'E' })",
  "'ab'",
  "{ message: 'ab' }",
];

const FUNCTIONS = [
  '() => 1',
  'Object.assign((one) => 1, { a: 1 })',
  'async () => 1',
  '() => Promise.resolve(1)',
  ...ERRORS.map((error) => `() => { throw ${error}; }`),
  ...ERRORS.map((error) => `() => Promise.resolve(rejecting(${error}))`),
];

const PROMISES = [
  ...['1', '{ a: 1 }', 'undefined'].map((value) => `Promise.resolve(${value})`),
  ...ERRORS.map((error) => `Promise.resolve(rejecting(${error}))`),
];

const SPIES = [
  'fn()',
  'called(1)',
  'called(1, undefined)',
  'called({ a: 1, b: undefined })',
  "called(new Row(1, 'b'))",
];

export const ACTUALS = [...PRIMITIVES, ...OBJECTS, ...FUNCTIONS, ...PROMISES, ...SPIES];

/** The values on which an assertion is most likely to pass. */
export function likelyActuals(code, list) {
  if (/throw|re(solve|ject)/i.test(code)) return [...FUNCTIONS, ...PROMISES];
  if (/\.(includes|startsWith|endsWith)\(/.test(code)) return ["'a'", "'ab'", "'2'", "''", "['a']"];
  if (/Called|Returned/.test(code)) return SPIES;
  return ACTUALS.includes(list)
    ? [list, list, `[${list}]`]
    : [...PRIMITIVES.slice(0, 10), ...OBJECTS.slice(0, 20)];
}

const VALUES = [...PRIMITIVES, ...OBJECTS];
const BOUNDS = ['1', '2', '1n', "'1'", 'new Date(1)'];
const THROWN = ['', 'RangeError', 'Error', "'a'", "'Error'", '/^a/', '/Error/'];
const ASYMMETRIC = [
  ...[
    'anything()',
    'any(Number)',
    'any(Row)',
    'any(Array)',
    'any(Function)',
    "stringContaining('a')",
    'stringMatching(/b/)',
  ],
  ...['closeTo(1)', 'objectContaining({ a: 1 })', 'objectContaining({ length: 1 })', 'arrayContaining([1])'],
].flatMap((call) => [`expect.${call}`, `[expect.${call}]`]);

/** Each name with each argument list. */
const calls = (names, lists = ['']) =>
  names.split(' ').flatMap((name) => lists.map((list) => ({ name, list })));
const words = (names) => names.split(' ').map((name) => ({ name }));

const OF_JEST = [
  ...calls('toBe toContain toContainEqual toHaveBeenCalledWith toHaveReturnedWith', VALUES),
  ...calls('toEqual toStrictEqual toMatchObject', [...VALUES, ...ASYMMETRIC]),
  ...calls('toBeNull toBeUndefined toBeDefined toBeTruthy toBeFalsy toBeNaN toHaveBeenCalled toHaveReturned'),
  ...calls('toBeGreaterThan toBeLessThanOrEqual', BOUNDS),
  ...calls('toBeCloseTo', ['1', '1, 3']),
  ...calls('toHaveLength toHaveBeenCalledTimes', ['0', '1']),
  ...calls('toBeInstanceOf', ['Error', 'Array', 'Row', 'Promise']),
  ...calls('toMatch', ["'a'", '/^a$/']),
  ...calls('toHaveProperty', ["'a'", "'b'", "'a.b', 1", "'a', 1", "'b', undefined", "'length'"]),
  ...calls('toThrow', THROWN),
];
const SETTLED = [
  ...calls('toBe toEqual', ['1', '{ a: 1 }', "'ab'"]),
  ...calls('toBeDefined'),
  ...calls('toThrow', THROWN),
];

const OF_CHAI = [
  ...calls('equal eql include deep.include', VALUES),
  ...words('be.true be.null be.undefined be.NaN be.ok be.finite exist be.empty'),
  ...calls(
    'be.a',
    'string number array object function error date promise null map'.split(' ').map((type) => `'${type}'`),
  ),
  ...calls('be.above be.at.most', BOUNDS),
  ...calls('be.within be.closeTo', ['1, 2']),
  ...calls('be.instanceOf', ['Error', 'Array']),
  ...calls('have.lengthOf have.length.above', ['0', '1']),
  ...calls('match', ['/a/']),
  ...calls('have.string', ["'a'"]),
  ...calls('have.property have.deep.property', [
    "'a'",
    "'b'",
    "'a', 1",
    "'a', [1]",
    "'b', undefined",
    "'length', 1",
  ]),
  ...calls('have.nested.property', ["'a.b', 1", "'a[0]'"]),
  ...calls('have.keys include.keys have.any.keys', ["'a'", "'a', 'b'", "['a', 'b']"]),
  ...calls('have.members include.members have.ordered.members have.deep.members', [
    '[1]',
    '[1, 2]',
    '[]',
    '[{ a: 1 }]',
  ]),
  ...calls('be.oneOf', ['[1, 2]']),
  ...calls('throw', [...THROWN, "RangeError, 'a'"]),
  ...calls('throw().with.property throw(Error).with.property', ["'code', 'E'", "'message'"]),
  ...calls("have.property('a').that.is.an('array').with.lengthOf equal(2).and.equal", ['1']),
];

const ERROR_TESTS = [
  ...THROWN,
  "{ code: 'E' }",
  "new RangeError('ab')",
  "new Error('ab')",
  "new Error('b')",
  '{ message: /a/ }',
  "(error) => error.message === 'ab'",
  "(error) => { assert.ok(error.message === 'ab'); return true; }",
  "{ message: new RegExp('a') }",
];
const OF_ASSERT = [
  ...calls('strictEqual notStrictEqual deepStrictEqual notDeepStrictEqual', VALUES),
  ...calls('ok ifError doesNotThrow doesNotReject'),
  ...calls('match doesNotMatch', ['/a/']),
  ...calls('throws rejects', ERROR_TESTS),
];

const onExpect = (prefixes, some) =>
  prefixes.flatMap((prefix) =>
    some.map(({ name, list }) => ({
      list,
      code: (actual, args) =>
        `${/^re/.test(prefix) ? 'await ' : ''}expect(${actual}).${prefix}${name}${list === undefined ? '' : `(${args})`}`,
    })),
  );

/** Assertions whose value under test is itself a check. */
const ON_CHECKS = ['', 'not.'].flatMap((prefix) => [
  ...["'string'", "'function'", "'number'", "'object'"].map((list) => ({
    list,
    code: (actual, args) => `expect(typeof ${actual}).${prefix}toBe(${args})`,
  })),
  ...calls('includes startsWith endsWith', ["'a'", "''", '2']).flatMap(({ name, list }) =>
    ['toBe(true)', 'toBeFalsy()'].map((check) => ({
      list,
      code: (actual, args) => `expect(${actual}.${name}(${args})).${prefix}${check}`,
    })),
  ),
]);

const forJest = [
  ...onExpect(['', 'not.'], OF_JEST),
  ...onExpect(['resolves.', 'rejects.'], SETTLED),
  ...ON_CHECKS,
];

/** For each library, the line that imports it, and its assertions. `list` is the code of an assertion's arguments. */
export const LIBRARIES = {
  Jest: { head: "const { expect } = require('expect');", assertions: forJest },
  Vitest: {
    head: "const { expect } = require('vitest');",
    assertions: [...forJest, ...onExpect([''], calls('toBeTypeOf', ["'string'", "'function'"]))],
  },
  Chai: { head: "const { expect } = require('chai');", assertions: onExpect(['to.', 'not.to.'], OF_CHAI) },
  'node:assert': {
    head: "const assert = require('node:assert');",
    assertions: [
      ...OF_ASSERT.map(({ name, list }) => ({
        list,
        code: (actual, args) =>
          `${/eject/.test(name) ? 'await ' : ''}assert.${name}(${actual}${args && `, ${args}`})`,
      })),
      ...[...calls('=== !== == !=', PRIMITIVES), ...calls('< >=', BOUNDS)].flatMap(({ name, list }) => [
        { list, code: (actual, args) => `assert(${actual} ${name} ${args})` },
        { list, code: (actual, args) => `assert(${args} ${name} ${actual})` },
      ]),
    ],
  },
};
