import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { stripVTControlCharacters } from 'node:util';
import { scratchProject } from './scratch-project.mjs';
import { here, installed } from './support.mjs';

/** The raw output of a command. `script` gives it a pseudo-terminal. Only `env` says anything about colour. */
function outputOf(args, { onTerminal, env, cwd = join(here, 'colors'), node = process.execPath }) {
  const line = [node, ...args].map((word) => `'${word}'`).join(' ');
  const [command, ...rest] = onTerminal
    ? ['script', '-qec', `stty cols 200 rows 50; ${line}`, '/dev/null']
    : [node, ...args];
  const { stdout, stderr, error } = spawnSync(command, rest, {
    cwd,
    timeout: 120_000,
    encoding: 'utf8',
    env: { PATH: process.env.PATH, HOME: process.env.HOME, TERM: 'xterm-256color', ...env },
  });
  assert.ifError(error);
  return stdout + stderr;
}

/** Only this library marks a change with these codes. */
const hasMarkedChange = (output) =>
  output.includes('\x1b[31;7me\x1b[0m') && output.includes('\x1b[32;7ma\x1b[0m');
const isRed = (output, text) => output.includes(`\x1b[31m${text}\x1b[`);
const timesShown = (output) =>
  stripVTControlCharacters(output).split('but: .name was "Anne", expected "Anna"').length - 1;

const jestConfig = {
  transform: {},
  testEnvironment: 'jsdom',
  setupFilesAfterEnv: ['hamcrest-ts/jest'],
  testMatch: ['**/colors/jest.cjs'],
};
const jest = (config, ...args) => [
  installed('jest/bin/jest.js'),
  '--config',
  JSON.stringify({ ...jestConfig, ...config }),
  ...args,
];
const vitest = (...args) => [installed('vitest/vitest.mjs'), 'run', ...args];

const RUNNERS = {
  Jest: jest(),
  'Jest with workers': jest({ workerIdleMemoryLimit: '2GB' }, '--maxWorkers=2'),
  Vitest: vitest(),
  'Vitest with threads, not isolated': vitest('--pool=threads', '--no-isolate', '--maxWorkers=1'),
  'node:test': ['--import', 'hamcrest-ts/colors', '--test', '--test-reporter=spec', 'node.mjs'],
  Mocha: [installed('mocha/bin/mocha.js'), '--require', 'hamcrest-ts/colors', 'mocha.cjs'],
};

const SETTINGS = {
  'on a terminal': [{ onTerminal: true }, true],
  'in a pipe': [{}, false],
  'with NO_COLOR': [{ onTerminal: true, env: { NO_COLOR: '1' } }, false],
  'with FORCE_COLOR': [{ env: { FORCE_COLOR: '1' } }, true],
};

for (const [runner, args] of Object.entries(RUNNERS)) {
  for (const [setting, [options, wantsColor]] of Object.entries(SETTINGS)) {
    test(`${runner} ${setting}`, () => {
      const output = outputOf(args, options);
      // Jest and Vitest decide for themselves, and their own expect is the oracle.
      const isColored = /^(Jest|Vitest)/.test(runner)
        ? isRed(output, '41') || isRed(output, '+ 41')
        : wantsColor;
      assert.equal(hasMarkedChange(output), isColored, output);
      assert.equal(isRed(output, '<7>'), isColored, output);
      // Jest's own expect takes no notice of NO_COLOR.
      if (setting === 'on a terminal' || (setting === 'with NO_COLOR' && !runner.startsWith('Jest'))) {
        assert.equal(isColored, wantsColor, output);
      }
      // The spec reporter shows each failure of any library twice: as it happens, and in its summary.
      assert.ok(timesShown(output) === 1 || (runner === 'node:test' && timesShown(output) === 2), output);
      assert.match(output, /The page was empty/);
      assert.doesNotMatch(stripVTControlCharacters(output), /(●|FAIL.*>|✖|\d\)) catches/);
      if (/^(Jest|Vitest)/.test(runner)) assert.equal(isRed(output, '<31>'), isColored, output);
      if (runner.startsWith('Vitest')) assert.equal(isRed(output, '<51>'), isColored, output);
      if (runner.startsWith('Jest')) {
        assert.match(stripVTControlCharacters(output), /but: was <31>[^●]*<marquee \/>/);
      }
    });
  }
}

for (const [reporter, args] of Object.entries({
  "Jest's JSON": jest({}, '--json'),
  "Vitest's JSON": vitest('--reporter=json'),
  "Vitest's JUnit": vitest('--reporter=junit'),
  "Mocha's JSON": [...RUNNERS.Mocha, '--reporter=json'],
  "Mocha's JUnit": [...RUNNERS.Mocha, '--reporter=xunit'],
  "node:test's JUnit": RUNNERS['node:test'].with(3, '--test-reporter=junit'),
})) {
  test(`${reporter} report has the failure, and no codes`, () => {
    // Vitest uses colour in a pipe too, and copies a message into an attribute of its JUnit report as it is.
    const output = outputOf(args, { env: reporter === "Vitest's JUnit" ? { NO_COLOR: '1' } : {} });
    assert.match(output, /but: \.name was .*Anne.*, expected .*Anna/);
    assert.doesNotMatch(output, /\[3[12];7m/);
  });
}

test("Vitest's verbose reporter does not repeat a failure as a serialised error", () => {
  assert.doesNotMatch(outputOf(vitest('--reporter=verbose'), {}), /Serialized Error/);
  assert.match(outputOf(vitest('--reporter=json'), {}), /"meta":{"mismatches":\[{"path":"\.name"/);
});

test('Vitest 5 on a terminal', (t) => {
  const cwd = join(here, 'vitest-5/colors');
  t.after(() => rmSync(cwd, { recursive: true }));
  cpSync(join(here, 'colors'), cwd, { recursive: true });
  const output = outputOf(['../node_modules/vitest/vitest.mjs', 'run'], {
    onTerminal: true,
    cwd,
    node: installed('.bin/node'),
  });
  assert.ok(hasMarkedChange(output), output);
});

test('NODE_DISABLE_COLORS turns the colours off', () => {
  const output = outputOf(RUNNERS.Mocha, { onTerminal: true, env: { NODE_DISABLE_COLORS: '1' } });
  assert.deepEqual([timesShown(output), hasMarkedChange(output)], [1, false]);
});

test("Vitest's condition for a retry reads a message without codes", (t) => {
  const { cwd } = scratchProject(t, {
    'vitest.config.mjs': "export default { test: { setupFiles: ['hamcrest-ts/vitest'] } };",
    'a.test.mjs': `import { assertThat, is } from 'hamcrest-ts';
      import { test } from 'vitest';
      const retry = { count: 2, condition: /was <503>/ };
      const statuses = [503, 503, 200];
      test('recovers', { retry }, () => assertThat(statuses.shift(), is(200)));
      test('stays down', { retry }, () => assertThat(503, is(200)));`,
  });
  const output = outputOf(vitest(), { cwd, env: { FORCE_COLOR: '1' } });
  assert.match(stripVTControlCharacters(output), /1 failed \| 1 passed/);
  assert.ok(isRed(output, '<503>'), output);
});
