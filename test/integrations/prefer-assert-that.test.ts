import { join } from 'node:path';
import plugin from '../../integrations/eslint';

const { ESLint, Linter, RuleTester } = requireNatively('eslint');
const { parser } = requireNatively('typescript-eslint');

Object.assign(RuleTester, { describe, it });

const moving = { plugins: { 'hamcrest-ts': plugin }, rules: { 'hamcrest-ts/prefer-assert-that': 'error' } };
const fixed = (code, sourceType = 'module') =>
  new Linter().verifyAndFix(code, { ...moving, languageOptions: { sourceType } }).output;

new RuleTester().run('prefer-assert-that', plugin.rules['prefer-assert-that'], {
  valid: [
    'expect(a).toMatchSnapshot();',
    'expect(a).toBeShiny();',
    'expect(a).not.toEqual(b);',
    'expect(f).not.toHaveBeenCalledWith(1);',
    'expect(f).not.toThrow(RangeError);',
    'expect(f).toThrow(message);',
    'expect(f).toThrow(Errors.TimeoutError.example);',
    'let text = "a"; text = other; expect(f).toThrow(text);',
    'expect(f).toHaveReturnedWith();',
    'expect(a).constructor();',
    'expect(a, describe(b)).toBe(1);',
    'expect.soft(a).toBe(1);',
    'expect(p).resolves.toBe(1);',
    'await expect(locator).toBeVisible();',
    'import { expect } from "chai"; expect(a).toBe(1);',
    'test("a", () => { expect.assertions(1); expect(a).toBe(1); });',
  ],
  invalid: [
    {
      code: "import { assertThat, is as be } from 'hamcrest-ts'; expect(a, 'why').toBe(3);",
      output: "import { assertThat, is as be } from 'hamcrest-ts'; assertThat('why', a, be(3));",
      errors: [{ messageId: 'rewrite' }],
    },
  ],
});

test('what a const was set to counts as written out, and a message may be a name', () => {
  const rewritten = (code) =>
    fixed(`const text = 'a', pattern = /a/, part = { a: 1 };\n${code}`).split('\n').at(-1);
  for (const [before, after] of [
    ['expect(f).toThrow(text)', 'assertThat(f, throws(anything(), containsString(text)))'],
    ['expect(a).not.toMatch(pattern)', 'assertThat(a, not(matchesPattern(pattern)))'],
    ['expect(a).toMatchObject(part)', 'assertThat(a, allOf(isObject(), hasDeepProperties(part)))'],
    ['expect(a).toHaveAttribute("id", text)', 'assertThat(a, hasAttribute("id", text))'],
    ['expect(a, text).toBe(1)', 'assertThat(text, a, is(1))'],
    ['expect(a, row.name).toBe(1)', 'assertThat(String(row.name), a, is(1))'],
  ]) {
    expect(rewritten(before)).toBe(after);
  }
});

test('new names join an import at the top, and get a line of their own otherwise', () => {
  expect(fixed("import { is } from 'hamcrest-ts';\nexpect(a).toBeVisible();")).toBe(
    "import { is, assertThat } from 'hamcrest-ts';\nimport { isVisible } from 'hamcrest-ts/dom';\nassertThat(a, isVisible());",
  );
  expect(fixed("expect(a).toBe(1);\nimport { is } from 'hamcrest-ts';")).toBe(
    "import { assertThat } from 'hamcrest-ts';\nassertThat(a, is(1));\nimport { is } from 'hamcrest-ts';",
  );
});

test('a name that is imported only as a type is not called', () => {
  const before = "import type { is } from 'hamcrest-ts';\nexpect(a).toBe(1);";
  expect(new Linter().verifyAndFix(before, { ...moving, languageOptions: { parser } }).output).toBe(
    "import type { is } from 'hamcrest-ts';\nimport { assertThat, is as isMatcher } from 'hamcrest-ts';\nassertThat(a, isMatcher(1));",
  );
});

test('--fix adds imports, avoids the names in use, keeps comments, and drops an unused expect', () => {
  const before = `import { expect as want, test } from "vitest";
const is = 1;
test("a", async () => {
  want(is) // one
    .toBe(1);
  await want(load()).rejects.toThrow("no");
  want(() => want(a).not.toBeNull()).not.toThrow();
  want(a).toEqual({ n: -0, /* any */ id: want.any(String) });
});`;
  expect(fixed(before)).toBe(`import { test } from "vitest";
import { anything, assertThat, containsString, equivalentTo, is as isMatcher, isNull, isString, not, promiseThat, rejected, sameInstance, throws } from "hamcrest-ts";
const is = 1;
test("a", async () => {
  assertThat(// one
is, isMatcher(1));
  await promiseThat(load(), rejected(anything(), containsString("no")));
  assertThat(() => assertThat(a, not(isNull())), not(throws()));
  assertThat(a, equivalentTo({ n: sameInstance(-0), /* any */ id: isString() }));
});`);
  expect(fixed("'use strict';\nexpect(a).toBeVisible();", 'commonjs')).toBe(
    "'use strict';\nconst { isVisible } = require('hamcrest-ts/dom');\nconst { assertThat } = require('hamcrest-ts');\nassertThat(a, isVisible());",
  );
});

const lastLine = (code) => fixed(code).split('\n').at(-1);
const ASSERT = "import assert from 'node:assert';\n";

test.each([
  ['expect(list.length).toBe(0)', 'assertThat(list.length, is(0))'],
  ['expect(a).toStrictEqual(b)', 'assertThat(a, deepStrictEqualTo(b))'],
  ['expect(a).toBeCloseTo(b, 5)', 'assertThat(a, closeTo(b, 0.000005))'],
  ['expect(error.message).toContain(b)', 'assertThat(error.message, containsString(b))'],
  ["expect(rows.map(name)).not.toContain('a')", "assertThat(rows.map(name), not(hasItem('a')))"],
  ['await expect(() => load(1)).rejects.toThrow()', 'await promiseThat(load(1), rejected(Error))'],
  [
    "import { expect } from 'vitest';\nexpect(new Set(a)).toHaveLength(1)",
    'assertThat(new Set(a), hasSize(1))',
  ],
  ["expect(a, 'why').to.not.exist", "assertThat('why', a, nullValue())"],
  ["expect(a).to.equal(1, 'why')", "assertThat('why', a, is(1))"],
  ["expect(a).to.be.an('array').with.lengthOf(2)", 'assertThat(a, allOf(isArray(), hasSize(2)))'],
  ["expect(a).to.have.property('b').that.equals(1)", "assertThat(a, hasProperty('b', is(1)))"],
  ['expect(a).to.not.equal(1).and.equal(2)', 'assertThat(a, allOf(not(is(1)), not(is(2))))'],
  [`${ASSERT}assert(a instanceof B, 'why')`, "assertThat('why', a, instanceOf(B))"],
  [`${ASSERT}assert.strict.equal(a, 1)`, 'assertThat(a, is(1))'],
  [`${ASSERT}assert.throws(f, 'why')`, "assertThat('why', f, throws())"],
  [`${ASSERT}assert.fail()`, "fail('Failed')"],
  ["import { deepEqual } from 'assert/strict';\ndeepEqual(a, b)", 'assertThat(a, deepStrictEqualTo(b))'],
])('%s', (before, after) => {
  expect(lastLine(before)).toBe(after);
});

test.each([
  ['expect(a).toMatchSnapshot()', 'snapshots'],
  ['async function load() {}\nexpect(load()).toBeDefined()', 'is a promise'],
  ['await expect(load).rejects.toThrow()', 'a promise or a function'],
  ["jest.mock('a', () => ({ b: (c) => { expect(c).toBe(1); } }))", 'mock factory'],
  [
    "const check = (a) => { expect(a).toBe(1); };\nit('a', () => { expect.assertions(1); check(1); })",
    'counts its',
  ],
  ['expect(a).to.eventually.equal(1)', '.eventually is not a word of Chai'],
  ['expect(a).to.be.true()', '.true is not a word of Chai'],
  ['expect(new Row(1)).to.eql({ id: 1 })', 'ignores the class'],
  [`${ASSERT}assert.equal(a, 1)`, 'loosely'],
  [
    `${ASSERT}try { assert.ok(a); } catch (error) { use(error instanceof assert.AssertionError); }`,
    'look at the error',
  ],
  ["test('a', (t) => { t.assert.strictEqual(a, 1); })", "the test's plan"],
  ["import { assert } from 'chai';\nassert.isTrue(a)", "only Chai's expect"],
])('the migration says why it leaves %s', (code, why) => {
  const { output, messages } = new Linter().verifyAndFix(code, plugin.configs.migrate, 'a.js');
  expect(output).toBe(code);
  expect(messages.map(({ message }) => message)).toEqual([expect.stringContaining(why)]);
});

test('the imports of Chai and node:assert go once nothing uses them', () => {
  const before = `const chai = require('chai'); // eslint-disable-line a
const { expect } = chai, { ok, equal } = require('assert');
expect(a).to.be.true; ok(a); equal(a, 1);`;
  expect(fixed(before, 'commonjs')).toBe(` // eslint-disable-line a
const { equal } = require('assert');
const { assertThat, isTrue, truthy } = require('hamcrest-ts');
assertThat(a, isTrue()); assertThat(a, truthy()); equal(a, 1);`);
});

test('the migration reads TypeScript and JSX, and changes nothing but assertions', async () => {
  const eslint = new ESLint({ overrideConfigFile: true, overrideConfig: plugin.configs.migrate, fix: true });
  const head =
    '/* eslint semi: error */\n// eslint-disable-next-line no-console, other/rule\nconst a = <p />\n';
  for (const [filePath, typed] of [
    ['a.jsx', 'a'],
    ['a.tsx', 'a as object'],
  ]) {
    const [{ output, messages }] = await eslint.lintText(
      `import 'a'\n${head}expect(${typed}).toBeDefined()`,
      { filePath },
    );
    expect(output).toBe(
      `import 'a'\nimport { assertThat, isDefined } from 'hamcrest-ts'\n${head}assertThat(${typed}, isDefined())`,
    );
    expect(messages).toEqual([]);
  }
});

test('type information chooses the matcher', () => {
  const ts = requireNatively('typescript');
  const name = join(__dirname, 'typed.ts');
  const code = `declare const a: { text: string; list: string[]; pending: Promise<1>; row: { id: 1 }; n: number };
expect(a.text).toContain('a');
expect(a.list).toContain('a');
expect(a.row).toMatchObject({ id: 1 });
expect(a.n).toBeLessThan(a.n);
expect(a.pending).toBeDefined();
enum Kind { A, B, C = 'c' }
declare const b: { kind: Kind; last: Kind.B };
expect(b).to.include({ kind: Kind.A, last: b.last });
expect(b.kind).to.equal(Kind.C);
expect(b.kind).toBe(Kind.B);
expect(b.kind).toBe(Kind.A);`;
  const host = ts.createCompilerHost({});
  const program = ts.createProgram(
    [name],
    { strict: true, types: [], lib: ['lib.es2015.d.ts'] },
    {
      ...host,
      getSourceFile: (file, version) =>
        file === name ? ts.createSourceFile(file, code, version, true) : host.getSourceFile(file, version),
    },
  );
  const config = {
    ...moving,
    files: ['**/*.ts'],
    languageOptions: { parser, parserOptions: { programs: [program] } },
  };
  const messages = new Linter().verify(code, config, name).filter(({ messageId }) => messageId === 'rewrite');
  expect(messages.map(({ fix }) => fix.text)).toEqual([
    "assertThat(a.text, containsString('a'))",
    "assertThat(a.list, hasItem('a'))",
    'assertThat(a.row, hasDeepProperties({ id: 1 }))',
    'assertThat(a.n, lessThan(a.n))',
    'assertThat(b, hasProperties({ kind: Kind.A, last: strictlyEqualTo(b.last) }))',
    'assertThat(b.kind, is(Kind.C))',
    'assertThat(b.kind, is(Kind.B))',
    'assertThat(b.kind, sameInstance(Kind.A))',
  ]);
});
