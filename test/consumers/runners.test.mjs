import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertFailuresShown, installed, run, succeed } from './support.mjs';

const node = process.execPath;
const jest = (config, ...args) => [
  installed('jest/bin/jest.js'),
  '--no-cache',
  '--config',
  JSON.stringify({ transform: {}, ...config }),
  ...args,
];
const specs = (...names) => names.map((name) => `<rootDir>/specs/${name}`);
const faked = { fakeTimers: { enableGlobally: true }, testMatch: specs('jest-faked.cjs') };
const nodeTest = ['--test', '--test-reporter=spec', 'specs/node.mjs'];

const runners = {
  Jest: ['jest.cjs', node, jest({ testMatch: specs('jest.cjs') }), /2 failed, 6 passed/],
  // A limit on their memory makes Jest use workers, even for one file.
  'Jest with workers': [
    'jest.cjs',
    node,
    jest({ testMatch: specs('jest.cjs'), workerIdleMemoryLimit: '2GB' }, '--maxWorkers=2'),
    /2 failed, 6 passed/,
  ],
  'Jest with jsdom': [
    'jest.cjs',
    node,
    jest({ testMatch: specs('jest.cjs'), testEnvironment: 'jsdom' }),
    /2 failed, 6 passed/,
  ],
  Vitest: ['vitest.mjs', node, [installed('vitest/vitest.mjs'), 'run'], /2 failed \| 7 passed/],
  Mocha: ['mocha.mjs', node, [installed('.bin/mocha'), 'specs/mocha.mjs'], /5 passing.*\n *2 failing/],
  Jasmine: ['jasmine.mjs', node, [installed('.bin/jasmine'), 'specs/jasmine.mjs'], /9 specs, 2 failures/],
  AVA: ['ava.mjs', node, [installed('.bin/ava'), 'specs/ava.mjs'], /(✔[^]*){3}2 tests failed/],
  'node:test': ['node.mjs', node, nodeTest, /pass 6\n. fail 2/],
  'node:test on the newest Node': ['node.mjs', installed('.bin/node'), nodeTest, /pass 6\n. fail 2/],
  Bun: ['bun.mjs', installed('.bin/bun'), ['test', './specs/bun.mjs'], /6 pass\n 2 fail/],
  Deno: [
    'deno.mjs',
    installed('.bin/deno'),
    ['test', '--allow-read', '--allow-env', '--no-lock', 'specs/deno.mjs'],
    /5 passed \| 2 failed/,
  ],
};

for (const [name, [spec, command, args, summary]] of Object.entries(runners)) {
  test(name, () => {
    const { status, output } = run(command, args);
    assert.match(output, summary);
    assert.notEqual(status, 0);
    assertFailuresShown(output, spec);
    // The texts for an editor have one field on each line. The message does not.
    assert.doesNotMatch(output, /n: [1-4]n,(\\n|$)/m);
  });
}

for (const pool of ['forks', 'threads']) {
  test(`a Vitest reporter gets both sides of a diff, with ${pool}`, () => {
    const reporter = '--reporter=./specs/diff-reporter.mjs';
    const { output } = run(node, [installed('vitest/vitest.mjs'), 'run', reporter, `--pool=${pool}`]);
    const { actual, expected } = JSON.parse(/^{"test":"fails",.*/m.exec(output)[0]);
    assert.match(actual, /^{\n {2}n: 1n,\n/);
    assert.equal(expected, actual.replace('n: 1n,\n', 'n: 2n,\n'));
  });
}

for (const testEnvironment of ['node', 'jsdom']) {
  test(`Jest with enableGlobally, in ${testEnvironment}`, () => {
    assert.match(
      succeed(node, jest({ ...faked, testEnvironment }, '--detectOpenHandles')),
      /1 passed, 1 total\n(?![^]*open handle)/,
    );
  });
}

test('a script with no runner lives as long as it waits, and no longer', () => {
  assert.equal(
    succeed(node, ['specs/script.mjs'], { timeout: 30_000 }),
    'real: timed out\nfake: timed out\n',
  );
});
