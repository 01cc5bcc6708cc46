import assert from 'node:assert/strict';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { here, installed, root, run, succeed } from './support.mjs';

const node = process.execPath;
const outputOf = (args, command = node) => run(command, args, { cwd: join(here, 'adapters') }).output;
const vitest = (...args) => [installed('vitest/vitest.mjs'), 'run', ...args];
const jest = (file, config) => [
  installed('jest/bin/jest.js'),
  '--config',
  JSON.stringify({ transform: {}, testMatch: [`**/adapters/${file}`], ...config }),
];

for (const injectGlobals of [true, false]) {
  test(`Jest, ${injectGlobals ? 'with' : 'without'} globals`, () => {
    const output = outputOf(jest('jest.cjs', { injectGlobals, setupFilesAfterEnv: ['hamcrest-ts/jest'] }));
    assert.match(output, /● misses one[^]*received one assertion call[^]*1 failed, 3 passed/);
  });

  test(`Vitest, ${injectGlobals ? 'with' : 'without'} globals`, () => {
    const output = outputOf(vitest(`--globals=${injectGlobals}`));
    assert.match(output, /2 failed \| 7 passed/);
    assert.match(output, /to be 2, but got 1[^]*"first soft"[^]*"second soft"/);
  });
}

test('Bun', () => assert.match(outputOf(['test', './bun.mjs'], installed('.bin/bun')), /1 pass\n 0 fail/));

test("Playwright's JUnit report shows a failure with its message", (t) => {
  const folder = mkdtempSync(join(tmpdir(), 'hamcrest-playwright-'));
  t.after(() => rmSync(folder, { recursive: true, force: true }));
  const output = outputOf([
    installed('@playwright/test/cli.js'),
    'test',
    '--reporter=junit',
    `--output=${folder}`,
  ]);
  assert.match(output, /tests="2" failures="1" skipped="0" errors="0"/);
  assert.match(output, /<failure message="expect[^]*Expected: a number between <2> and <4>\n +but: was <5>/);
});

for (const [name, args] of Object.entries({
  'Jest, in a worker': jest('cause.cjs', { workerIdleMemoryLimit: '2GB', maxWorkers: 2 }),
  Vitest: vitest('--config', 'cause.config.mjs'),
  Mocha: [installed('.bin/mocha'), 'cause.cjs'],
  'node:test': ['--test', '--test-reporter=spec', 'cause.cjs'],
})) {
  test(`${name} shows where an error with a BigInt and a cycle was thrown`, () => {
    assert.match(outputOf(args), /but: threw RangeError\("Too far"\)[^]*cause[^]*explode .*shared\.cjs:\d+/i);
  });
}

for (const project of ['adapters/types', 'adapters/types/jasmine', 'adapters/types/vitest']) {
  test(`the matcher is typed, in ${project}`, () => {
    succeed(node, [join(root, 'node_modules/typescript/bin/tsc'), '--project', project]);
  });
}

test('Vitest 5 runs the adapter, and compiles its types with skipLibCheck off', (t) => {
  const cwd = join(here, 'vitest-5/copy');
  t.after(() => rmSync(cwd, { recursive: true }));
  cpSync(join(here, 'adapters'), cwd, { recursive: true });
  succeed(node, [join(root, 'node_modules/typescript/bin/tsc'), '--project', 'types/vitest'], { cwd });
  const { output } = run(installed('.bin/node'), ['../node_modules/vitest/vitest.mjs', 'run'], { cwd });
  assert.match(output, /RUN +v5[^]*2 failed \| 7 passed/);
});
