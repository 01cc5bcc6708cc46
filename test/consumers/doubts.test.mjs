// In each runner, a doubt arrives as a warning, and under the strict entry as a failure, with the user's own line.
import assert from 'node:assert/strict';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { here, installed, run } from './support.mjs';

const cwd = join(here, 'doubts-tried');
mkdirSync(cwd, { recursive: true });
after(() => rmSync(cwd, { recursive: true }));
writeFileSync(join(cwd, 'package.json'), '{}');

const ASSERTIONS = [
  'for (let turn = 0; turn < 2; turn++) h.assertThat(jobs, h.not(deadJob));',
  'await h.eventually(() => jobs, h.not(deadJob), { timeout: 5 });',
  'h.assertSoftly((assertThat) => { assertThat(jobs, h.not(deadJob)); });',
];
const ADAPTER = 'expect(jobs).not.toSatisfyMatcher(deadJob);';

const node = process.execPath;
const jest = (config) => (setupFiles) => [
  node,
  installed('jest/bin/jest.js'),
  '--config',
  JSON.stringify({
    transform: {},
    testMatch: ['**/spec.cjs'],
    setupFilesAfterEnv: ['hamcrest-ts/jest', ...setupFiles],
    ...config,
  }),
];
const vitest = (pool) => (setupFiles) => {
  const config = { test: { include: ['spec.mjs'], pool, setupFiles: ['hamcrest-ts/vitest', ...setupFiles] } };
  writeFileSync(join(cwd, 'vitest.config.mjs'), `export default ${JSON.stringify(config)};`);
  return [node, installed('vitest/vitest.mjs'), 'run'];
};
const withFlag =
  (flag, ...command) =>
  (entries) => [...command.slice(0, -1), ...entries.map((entry) => `${flag}=${entry}`), command.at(-1)];
const FROM_VITEST = "import { expect, test } from 'vitest';";
const FROM_NODE = "import { test } from 'node:test';";
const EXTENDED = "import { expectMatchers } from 'hamcrest-ts/expect';";

/** For each runner: how the spec gets `test`, the command for some set-up entries, and whether it has an adapter. */
const RUNNERS = {
  Jest: ['', jest(), true],
  'Jest with workers and jsdom': [
    '',
    jest({ testEnvironment: 'jsdom', workerIdleMemoryLimit: '2GB', maxWorkers: 2 }),
    true,
  ],
  'Vitest with forks': [FROM_VITEST, vitest('forks'), true],
  'Vitest with threads': [FROM_VITEST, vitest('threads'), true],
  Mocha: ['const test = it;', withFlag('--require', node, installed('.bin/mocha'), 'spec.mjs')],
  Jasmine: [
    "import { jasmineMatchers } from 'hamcrest-ts/expect'; beforeEach(() => jasmine.addMatchers(jasmineMatchers)); const test = it;",
    withFlag('--require', node, installed('.bin/jasmine'), 'spec.mjs'),
    true,
  ],
  AVA: [
    "import test from 'ava';",
    (require) => {
      const config = { require, files: ['spec.mjs'], failWithoutAssertions: false };
      writeFileSync(join(cwd, 'ava.config.mjs'), `export default ${JSON.stringify(config)};`);
      return [node, installed('.bin/ava')];
    },
  ],
  'node:test': [FROM_NODE, withFlag('--import', node, '--test', '--test-reporter=spec', 'spec.mjs')],
  'node:test on the newest Node': [
    FROM_NODE,
    withFlag('--import', installed('.bin/node'), '--test', 'spec.mjs'),
  ],
  Bun: [
    `import { expect, test } from 'bun:test'; ${EXTENDED} expect.extend(expectMatchers);`,
    withFlag('--preload', installed('.bin/bun'), 'test', './spec.mjs'),
    true,
  ],
  Deno: [
    'const test = Deno.test;',
    (entries) => {
      writeFileSync(join(cwd, 'set-up.mjs'), entries.map((entry) => `import '${entry}';`).join(''));
      return [
        installed('.bin/deno'),
        'test',
        '--allow-read',
        '--allow-env',
        '--no-lock',
        '--preload=./set-up.mjs',
        'spec.mjs',
      ];
    },
  ],
};

for (const [name, [head, commandFor, hasAdapter]] of Object.entries(RUNNERS)) {
  test(name, () => {
    const spec = head ? 'spec.mjs' : 'spec.cjs';
    const assertions = [...ASSERTIONS, ...(hasAdapter ? [ADAPTER] : [])];
    const lines = [
      `${head ? "import * as h from 'hamcrest-ts';" : "const h = require('hamcrest-ts');"} ${head}`,
      "const jobs = [{ id: 1, state: 'dead' }], deadJob = h.hasItem({ state: 'dead' });",
      ...assertions.map((code, index) => `test('number ${index}', async () => { ${code} });`),
    ];
    writeFileSync(join(cwd, spec), lines.join('\n'));
    const runWith = (entries) => {
      const [command, ...args] = commandFor(entries);
      return run(command, args, { cwd });
    };
    const wanted = assertions.map((_, index) => `${spec}:${index + 3}`);

    const warned = runWith([]);
    assert.equal(warned.status, 0, warned.output);
    const places = Array.from(
      warned.output.matchAll(/HamcrestWarning: .*(spec\.[cm]js:\d+):/g),
      ([, place]) => place,
    );
    assert.deepEqual(places.sort(), wanted, warned.output);
    assert.match(warned.output, /but: is in doubt[^]*Hint: .*hasProperties/);

    const { status, output } = runWith(['hamcrest-ts/strict']);
    assert.notEqual(status, 0, output);
    assert.ok(output.match(/is in doubt, because/g)?.length >= assertions.length, output);
    for (const place of wanted) assert.ok(output.includes(`${place}:`), `No ${place} in:\n${output}`);
    assert.doesNotMatch(output, /HamcrestWarning/);
  });
}
