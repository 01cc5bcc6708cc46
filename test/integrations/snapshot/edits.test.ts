import { updatedCode, updatedFile } from './in-memory';

const variables = { base: { a: 1 }, rest: [2, 3], name: 'Ann' };
const row = (id, n = 0) => ({ id, n });

test.each([
  ['{ b: 0x2, /* why */ a: "x" }', { a: 'y', b: 2 }, "{ b: 0x2, /* why */ a: 'y' }"],
  ['{ a: 1, c: 3 }', { a: 1, b: 2, c: 3 }, '{ a: 1, b: 2, c: 3 }'],
  ['{ a: 1, b: 2 }', { b: 2 }, '{ b: 2 }'],
  ['{ a: 1, b: 2 }', { a: 1 }, '{ a: 1 }'],
  ['{\n  a: 1, // one\n  b: 2,\n}', { a: 1, c: 3 }, '{\n  a: 1, // one\n  c: 3,\n}'],
  ['{\n  a: 1 // one\n}', { a: 1, c: 3 }, '{\n  a: 1, // one\n  c: 3\n}'],
  ['[1, isString(), 3]', [0, 1, 'a', 3], '[0, 1, isString(), 3]'],
  ['[/* one */ 1]', [0, 1], '[0, /* one */ 1]'],
  ['[1, 2, isString()]', [2, 'a'], '[2, isString()]'],
  ['[{ id: 1, n: isNumber() }, { id: 2, n: 0 }]', [row(2)], '[{ id: 2, n: 0 }]'],
  [
    '[{ id: 1, n: 0.0 }, { id: 2, n: 0 }]',
    [row(9, 9), row(1), row(2, 5)],
    '[{ id: 9, n: 9 }, { id: 1, n: 0.0 }, { id: 2, n: 5 }]',
  ],
  ['{ ...base, b: 1 }', { a: 1, b: 2, c: 3 }, '{ ...base, b: 2, c: 3 }'],
  ['[1, ...rest, 4]', [0, 2, 3, 4, 5], '[0, ...rest, 4, 5]'],
  ['{ name, age: 1 }', { name: 'Ann', age: 2 }, '{ name, age: 2 }'],
  ['{ a: [1] } as const', { a: [2] }, '{ a: [2] } as const'],
  ['new Set([2, 1])', new Set([1, 3, 2]), 'new Set([2, 1, 3])'],
  [
    "new Map([['a', { n: isNumber(), m: 1 }]])",
    new Map([['a', { n: 0, m: 2 }]]),
    "new Map([['a', { n: isNumber(), m: 2 }]])",
  ],
  ["new Error('a')", new Error('b'), "new Error('b')"],
  ["new Error('a')", new TypeError('a'), "new TypeError('a')"],
  ['{ a: instanceOf(WeakMap), b: 1 }', { a: new WeakMap(), b: 2 }, '{ a: instanceOf(WeakMap), b: 2 }'],
  ['/* later */', 1, '1/* later */'],
])('only the literals that differ are changed in %j', (code, actual, updated) => {
  expect(updatedCode(code, [actual], variables)).toBe(updated);
});

test.each([
  ['{ a: isString(), b: 1 }', { a: 1, b: 2 }, '.a was 1, which your own code isString() does not match'],
  ['{ name }', { name: 'Bo' }, ".name was 'Bo', which your own code name does not match"],
  ['`Hi ${name}`', 'Hi Bo', 'your own code `Hi ${name}`'],
  ['base', { a: 2 }, 'your own code base'],
  ['{ a: [isString()] }', { a: 1 }, 'your own code isString()'],
  ['{ a: isString(), b: 1 }', { b: 1 }, '.a is missing, but your own code isString() asks for it'],
  ['{ a: isString() }', {}, '.a is missing'],
  ['[1, greaterThan(5)]', [1], 'the item [1] has gone, but your own code greaterThan(5) asks for it'],
  ['{ ...base, b: 1 }', { a: 2, b: 1 }, '.a differs, and its value comes from a spread'],
  ['[1, ...rest]', [1, 2, 4], 'differs in the items that come from a spread'],
  ['new Date()', new Date(0), 'your own code new Date()'],
  ['...rest', 1, 'its argument is a spread'],
])('the code of the user in %j is never changed', (code, actual, reason) => {
  expect(updatedCode(code, [actual], variables)).toContain(reason);
});

describe('a part that differs in the run after it was written', () => {
  test.each([
    ['', { a: 'x', b: 1 }, { a: 'y', b: 1 }, '{ a: isString(), b: 1 }'],
    ['', [1], [2], '[isNumber()]'],
    ['', { a: new Date(1) }, { a: new Date(2) }, '{ a: isDate() }'],
    ['', { a: new Date(1).toISOString() }, { a: new Date(2).toISOString() }, '{ a: parsesAsDate() }'],
    ['{ b: 1 }', { a: 1, b: 1 }, { a: 2, b: 1 }, '{ a: isNumber(), b: 1 }'],
    ['{ b: null }', { b: { id: 1 } }, { b: { id: 2 } }, '{ b: { id: isNumber() } }'],
  ])('becomes a matcher if it had no literal: case %#', (code, first, second, updated) => {
    expect(updatedCode(code, [first, second])).toBe(updated);
  });

  test.each([
    [
      '{ total: 100 }',
      { total: 101 },
      { total: 102 },
      '.total is not steady: it was 101 in one run, and 102 in the next',
    ],
    ['{ a: 1, total: 100 }', { a: 2, total: 100 }, { a: 2, total: 102 }, '.total is not steady'],
    ['', 'x', 'y', 'the value is not steady'],
    ['', { a: 'x\ny\n' }, { a: 'x\nz\n' }, '.a is not steady'],
    ['', { a: 1 }, { a: 'x' }, '.a is not steady'],
    ['', { a: true }, { a: false }, '.a is not steady'],
    ['', { a: [1] }, { a: [1, 2] }, '.a is not steady'],
    ['', { a: { x1: 1 } }, { a: { x2: 1 } }, '.a is not steady'],
    ['', { a: new Error('x') }, { a: new Error('y') }, '.a.message is not steady'],
  ])('otherwise leaves the snapshot: case %#', (code, first, second, reason) => {
    expect(updatedCode(code, [first, second])).toContain(reason);
  });
});

test.each([
  [
    "import { assertThat, not } from 'hamcrest-ts';",
    "import { assertThat, isFunction, not } from 'hamcrest-ts';",
    'isFunction',
  ],
  [
    "import {\n  assertThat,\n} from 'hamcrest-ts';",
    "import {\n  assertThat,\n  isFunction,\n} from 'hamcrest-ts';",
    'isFunction',
  ],
  [
    "const { assertThat } = require('hamcrest-ts');",
    "const { assertThat, isFunction } = require('hamcrest-ts');",
    'isFunction',
  ],
  ["import * as h from 'hamcrest-ts';", undefined, 'h.isFunction'],
  ["const h = require('hamcrest-ts');", undefined, 'h.isFunction'],
  ["import { isFunction as fn } from 'hamcrest-ts';", undefined, 'fn'],
  [
    "import { isFunction } from 'lodash'; import { is } from 'hamcrest-ts';",
    "import { isFunction } from 'lodash'; import { is, isFunction as isFunctionMatcher } from 'hamcrest-ts';",
    'isFunctionMatcher',
  ],
  [
    'import type { Matcher } from "hamcrest-ts"\nimport { snapshot } from "hamcrest-ts/snapshot"',
    'import type { Matcher } from "hamcrest-ts"\nimport { isFunction } from "hamcrest-ts"\nimport { snapshot } from "hamcrest-ts/snapshot"',
    'isFunction',
  ],
  [
    "'use strict';\nconst { snapshot } = require('hamcrest-ts/snapshot');",
    "'use strict';\nconst { isFunction } = require('hamcrest-ts');\nconst { snapshot } = require('hamcrest-ts/snapshot');",
    'isFunction',
  ],
])('a matcher is imported in the way of %j', (head, newHead, name) => {
  expect(updatedFile(`${head}\nsnapshot()`, [[() => 1]])).toBe(`${newHead ?? head}\nsnapshot([${name}()])`);
});

test('new code follows the quotes, indentation, line ends and last commas of its file', () => {
  const around = (code) =>
    `test("a", () => {\r\n\tuse([\r\n\t\t1\r\n\t]);\r\n\tsnapshot(${code});\r\n});\r\n`;
  expect(updatedFile(around(''), [{ a: 'x', b: 'one\ntwo' }])).toBe(
    around('{\r\n\t\ta: "x",\r\n\t\tb: `one\r\ntwo`\r\n\t}'),
  );
});

test.each([
  ['a.ts', 'const a = <number>b; class C { constructor(@inject() private d: D) {} }'],
  ['a.tsx', 'const a = <b c={1 as number} />;'],
  ['a.js', 'const a: number = <b />;'],
  ['a.cjs', '#!/usr/bin/env node\nif (a) return;'],
  ['a.mjs', "import a from './a.json' with { type: 'json' }; await using b = c();"],
])('the syntax of %s is understood', (path, head) => {
  expect(updatedFile(`${head}\nsnapshot()`, [1], { path })).toBe(`${head}\nsnapshot(1)`);
});

test('a file that does not parse is left', () => {
  expect(updatedFile('snapshot(); <template>', [1])).toMatch(/^LEFT: its file does not parse: .*\(1:\d+\)/);
});

test('a file whose lines end in CR alone is left', () => {
  expect(updatedFile('a();\rsnapshot();\r', [1])).toMatch(/^LEFT: the lines of its file end in CR alone/);
});

test('a short value stays on a long line', () => {
  const start = ' '.repeat(100);
  expect(updatedFile(`${start}snapshot()`, [[1, 2]])).toBe(`${start}snapshot([1, 2])`);
});
