import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import plugin from '../../integrations/eslint';

const { Linter } = requireNatively('eslint');

const folder = mkdtempSync(join(tmpdir(), 'hamcrest-migration-'));
mkdirSync(join(folder, 'test'));
afterAll(() => rmSync(folder, { recursive: true }));

/** Migrates a file of a project that has these packages. It gives the code, and the reasons for what was left. */
function migrate(code, { packages = [], type = 'module', runner, file = 'a.js' } = {}) {
  const devDependencies = Object.fromEntries(packages.map((name) => [name, '*']));
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ type, devDependencies }));
  const rules = {
    'hamcrest-ts/prefer-assert-that': ['warn', { reportLeft: true, ...(runner && { runner }) }],
  };
  const run = (text) =>
    new Linter({ cwd: folder }).verifyAndFix(
      text,
      [plugin.configs.migrate, { rules }],
      join(folder, 'test', file),
    );
  const { output, messages } = run(code);
  expect(messages.filter(({ fatal }) => fatal)).toEqual([]);
  expect(run(output).output).toBe(output);
  return { output, why: messages.map(({ message }) => message).join('\n') };
}

const ASSERT = "import assert from 'node:assert';\n";
const BUN = "import { expect } from 'bun:test';\n";
const VITEST = { packages: ['vitest'] };

test.each([
  ['expect([{ id: 1 }]).not.toContain({ id: 1 })', "Jasmine's", { packages: ['jasmine-core'] }],
  ['expect(a).toBe(1)', "Jasmine's", { runner: 'jasmine', packages: ['jest'] }],
  ['expect(a).toBe(jasmine.any(Number))', "Jasmine's"],
  ['expect(a).to.eql(1)', 'another library', { packages: ['expect.js'] }],
  ["await expect(load()).rejects.toThrow('boom')", 'set the option runner', { packages: ['jest', 'vitest'] }],
  ['expect(a).toBeVisible()', 'React Native', { packages: ['jest', '@testing-library/react-native'] }],
  ["import '@testing-library/react-native';\nexpect(a).toHaveTextContent('a')", 'React Native'],
  ['expect(nodes).to.exist', 'chai-dom', { packages: ['chai-dom'] }],
  [`${BUN}expect(a).toEqual({ b: expect.stringMatching('b') })`, "Bun's"],
  [`${BUN}const b = expect.any(Number);\nexpect(a).toEqual({ b })`, "Bun's"],
  ['expect(a).toEqual([expect.not.arrayContaining([1])])', "Bun's", { runner: 'bun' }],
  ["const fails = (f) => expect(f).to.throw();\nfails(g).to.have.property('code')", 'result may be used'],
  ['export function check(a) { return expect(a).to.be.ok; }', 'result may be used'],
  ['list.every((item) => expect(item).to.be.ok)', 'result may be used'],
  ['const user = new User();\nexpect(a).toMatchObject({ user })', 'may hold an instance'],
  ["import { user } from './a';\nexpect(a).toMatchObject({ list: [user] })", 'may hold an instance'],
  [`${ASSERT}import { pattern } from './a';\nassert.throws(f, { message: pattern })`, 'may be a RegExp'],
  ["import { Messages } from './a';\nexpect(f).toThrow(Messages.NetworkError)", 'no matcher is sure'],
  ["const known = { NetworkError: 'down' };\nexpect(f).toThrow(known.NetworkError)", 'no matcher is sure'],
  ["expect(a).toEqual(new Blob(['a']))", 'cannot be read'],
  [`${ASSERT}assert.deepStrictEqual(a, { b: new WeakMap() })`, 'cannot be read'],
  ['// @ts-expect-error\nexpect(f(1)).toBe(1)', '@ts-expect-error or', { file: 'a.ts' }],
  [`${ASSERT}assert.throws(f, { toString() { return 1; } })`, 'a method or a getter'],
  ['expect(a).to.include({ get b() { return 1; } })', 'a method or a getter'],
  ['class Row { equals() {} }\nexpect(a).to.eql(b)', 'an equals method'],
  ['expect(a).to.deep.include({ b: [1] })', 'an object or a list'],
  [`${ASSERT}assert.throws(f, new HttpError(404))`, 'write throws(Class, message)'],
  [`${ASSERT}class TypeError {}\nassert.throws(f, new TypeError('a'))`, 'write throws(Class, message)'],
  ['expect(a).toHaveBeenCalledAfter(b)', 'write wasCalledBefore'],
  ['expect(f(-0)).to.eql(b)', '0 from -0'],
  ["import * as chai from 'chai';\nchai.assert.isTrue(a)", "only Chai's expect"],
  ['chai.assert.isTrue(a)', "only Chai's expect"],
  ['expect(f).to.not.throw;', 'asserts nothing'],
])('it leaves %s', (code, why, project = {}) => {
  expect(migrate(code, project)).toEqual({ output: code, why: expect.stringContaining(why) });
});

test.each([
  ["import { expect } from 'expect';\nexpect(a).toBe(1)", 'assertThat(a, is(1))', { packages: ['jasmine'] }],
  ['expect(a).toBe(1)', 'assertThat(a, is(1))', { packages: ['jest', 'vitest'] }],
  ['expect(a).toBe(1)', 'assertThat(a, is(1))', { packages: ['jasmine'], runner: 'jest' }],
  ["await expect(load()).rejects.toThrow('boom')", "rejected(anything(), containsString('boom'))", VITEST],
  [
    "expect(a).toHaveProperty('index.js')",
    "anyOf(hasPropertyAtPath('index.js'), hasPropertyAtPath(['index.js']))",
    VITEST,
  ],
  ["expect(a).not.toHaveAccessibleName('Follow')", "not(hasAccessibleName(equalTo('Follow')))"],
  ["expect(a).not.toHaveAccessibleDescription('Soon')", "not(hasAccessibleDescription(equalTo('Soon')))"],
  ['expect(a).not.toHaveAccessibleName(/Follow/)', 'not(hasAccessibleName(/Follow/))'],
  ["expect(a).toHaveAccessibleName('Follow')", "(a, hasAccessibleName('Follow'))"],
  ["expect('text').to.contain('t')", "containsString('t')", { packages: ['chai-dom'] }],
  [`${BUN}expect(a).toEqual({ b: expect.any(Number) })`, 'equivalentTo({ b: isNumber() })'],
  ['expect(parse(a)).to.deep.equal(JSON.parse(b))', 'equalTo(JSON.parse(b))'],
  ['expect(a).to.eql({ b: [0] })', 'equalTo({ b: [sameInstance(0)] })'],
  ["const check = (a) => expect(a).to.be.ok;\nit('a', () => check(1))", '(a) => assertThat(a, truthy())'],
  ['expect(a).toMatchObject({ id: user.id, at: new Date(0) })', 'hasDeepProperties({ id: user.id'],
  ["expect(f).toThrow(short ? 'a' : 'b')", "containsString(short ? 'a' : 'b')"],
  ["const NetworkError = 'down';\nexpect(f).toThrow(NetworkError)", 'containsString(NetworkError)'],
  [`${ASSERT}assert.throws(f, { message: new RegExp(a) })`, 'matchesPattern(new RegExp(a))'],
  [`${ASSERT}assert.strictEqual(a.count, 0)`, 'sameInstance(0)'],
  ["import { throws } from 'node:assert';\nthrows(f)", 'assertThat(f, throwsMatcher())'],
  ["import { fail } from 'node:assert';\nfail('a')", "hamcrestFail('a')"],
  ['let is, isMatcher;\nexpect(a).toBe(1)', 'assertThat(a, isMatcher2(1))'],
  [
    "expect(typeof a.b).toBe('function')",
    "{ assertThat, isFunction } from 'hamcrest-ts'\nassertThat(a.b, isFunction())",
  ],
  ["expect(typeof a.b).not.to.equal('number')", 'assertThat(a.b, not(isNumber()))'],
  ["expect(typeof a.b).toBe('object')", "assertThat(typeof a.b, is('object'))"],
  ["expect(error.message.includes('a')).toBe(true)", "assertThat(error.message, containsString('a'))"],
  [`${ASSERT}assert(!String(a).startsWith('a'))`, "assertThat(String(a), not(startsWith('a')))"],
  ["expect(a.includes('a')).toBe(true)", "assertThat(a.includes('a'), isTrue())"],
  ["expect(error.message.includes('a', 1)).toBe(true)", 'isTrue()'],
  [`${ASSERT}assert.throws(f, new Error('m'))`, "throws(hasProperties({ name: 'Error', message: 'm' }))"],
  ['expect(a).toHaveBeenCalledBefore(b)', 'assertThat(a, wasCalledBefore(b))'],
  ['expect(a).toHaveResolvedWith({ b: 1 })', 'assertThat(a, hasResolved(equivalentTo({ b: 1 })))'],
  [`${ASSERT}assert(a === b)`, 'assertThat(a, strictlyEqualTo(b))'],
  [`${ASSERT}assert.ok(3 !== a, 'why')`, "assertThat('why', a, not(is(3)))"],
  [`${ASSERT}assert(3 < a)`, 'assertThat(a, greaterThan(3))'],
  [`${ASSERT}assert(a != null)`, 'assertThat(a, notNullValue())'],
  [`${ASSERT}assert(typeof a.b === 'string')`, 'assertThat(a.b, isString())'],
  [`${ASSERT}assert(typeof window === 'function')`, "assertThat(typeof window, is('function'))"],
  [
    "expect(f).to.throw(RangeError).with.property('code', 1)",
    "assertThat(assertThrows(f, RangeError), hasProperty('code', 1))",
  ],
  [
    `${ASSERT}assert.throws(f, (error) => { assert(error.code === 1); return true; });`,
    '\nconst error = assertThrows(f); assertThat(error.code, is(1));',
  ],
  [
    `${ASSERT}let e;\nawait assert.rejects(f(), (e) => { use(e)\n return true })`,
    '{ const e = await assertRejects(f()); use(e)\n}',
  ],
  [
    `${ASSERT}assert.throws(f, (e: Fault) => { use(e); return true; });`,
    'const e = assertThrows(f) as Fault;',
    { file: 'a.ts' },
  ],
  [`${ASSERT}assert.throws(f, (e) => { if (e) return false; return true; });`, 'throws(satisfies('],
])('it rewrites %s', (code, part, project = {}) => {
  expect(migrate(code, project)).toEqual({ output: expect.stringContaining(part), why: '' });
});

test('a file without imports gets the kind that its package has', () => {
  const firstWord = (project) => migrate('expect(a).toBe(1);', project).output.split(' ')[0];
  const projects = [
    { type: 'commonjs' },
    { type: 'module' },
    { type: 'commonjs', file: 'a.mjs' },
    { type: 'commonjs', ...VITEST },
  ];
  expect(projects.map(firstWord)).toEqual(['const', 'import', 'import', 'import']);
});

test.each([
  ["import a from 'a';\n", "import b from './b';\n"],
  ['/** @jest-environment jsdom */\n', "import b from '../b';\n"],
])('the new import comes after %j and before %j', (before, after) => {
  expect(migrate(`${before}${after}expect(a).toBe(b);`).output).toBe(
    `${before}import { assertThat, sameInstance } from 'hamcrest-ts';\n${after}assertThat(a, sameInstance(b));`,
  );
});

test.each([
  ["const a = require('a')\nexpect(a).toBe(1)", "require('hamcrest-ts')\nassertThat"],
  ["const a = require('a')\n;[1].map(() => { expect(a).toBe(1) })", "require('hamcrest-ts');[1]"],
  ['[1].map(() => { expect(a).toBe(1) })', "require('hamcrest-ts');\n[1]"],
  [
    "const assert = require('assert')\nassert.throws(f, (e) => {\n  use(e)\n  return true\n})\nnext()",
    'const e = assertThrows(f)\n  use(e)\nnext()',
  ],
])('a file without semicolons gets only those that it needs: %j', (code, part) => {
  expect(migrate(code, { type: 'commonjs' }).output).toContain(part);
});

test('a package.json that is not JSON is named', () => {
  writeFileSync(join(folder, 'package.json'), '{');
  const verify = () =>
    new Linter({ cwd: folder }).verify('expect(a).toBe(1)', plugin.configs.migrate, join(folder, 'a.js'));
  expect(verify).toThrow(/package.json is not valid JSON/);
});
