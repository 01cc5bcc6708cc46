import assert from 'node:assert/strict';
import { cpSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { scratchProject } from './scratch-project.mjs';
import { here, installed, root, succeed } from './support.mjs';

const NEWEST_NODE = installed('node/bin/node');

/** A copy of `examples/`, in which the package's name leads to what was installed, and not to the project itself. */
function copyOfExamples(t) {
  const folder = join(here, 'examples');
  cpSync(join(root, 'examples'), folder, { recursive: true });
  t.after(() => rmSync(folder, { recursive: true }));
  return folder;
}

test('the examples run from the installed tarball', (t) => {
  const cwd = copyOfExamples(t);
  writeFileSync(join(cwd, 'vitest.config.mjs'), 'export default { test: { globals: true } };');
  const output = succeed(process.execPath, [installed('vitest/vitest.mjs'), 'run'], { cwd });
  assert.match(output, /Test Files +\d+ passed \(/);
});

test('Node runs the examples by stripping their types', (t) => {
  const cwd = copyOfExamples(t);
  writeFileSync(
    join(cwd, 'globals.mjs'),
    `import { after, afterEach, before, beforeEach, describe, test } from 'node:test';
    import { JSDOM } from 'jsdom';
    const { window } = new JSDOM();
    Object.assign(globalThis, { window, document: window.document, afterAll: after, afterEach, beforeAll: before, beforeEach, describe, test });`,
  );
  const output = succeed(NEWEST_NODE, ['--import', './globals.mjs', '--test', '**/*.test.ts'], { cwd });
  assert.match(output, /pass [1-9]\d/);
});

const SPEC = `
test('a published matcher nests, and has three outcomes', () => {
  const inList = (matcher) => h.hasProperty('list', matcher);
  expect(() => h.assertThat({ list: [1, 2, 1] }, inList(hasNoRepeats()))).toThrow('.list[2] was <1>, the same as [0]');
  expect(() => h.assertThat({ list: null }, h.not(inList(hasNoRepeats())))).toThrow('(not an array)');
});`;

test('the example of a package builds, keeps the contract, and serves Jest, Vitest and the compiler', (t) => {
  const cwd = join(copyOfExamples(t), 'matcher-package');
  // With these on the PATH, its scripts find the newest Node.
  const env = { PATH: `${installed('.bin')}:${process.env.PATH}` };
  assert.match(succeed('npm', ['test'], { cwd, env }), /pass 1\n/);
  succeed('npm', ['run', 'build'], { cwd, env });
  succeed('npm', ['pack', '--silent'], { cwd });

  const usesTypes = `import { assertThat } from 'hamcrest-ts';
    import { hasNoRepeats } from 'list-matchers';
    assertThat([1], hasNoRepeats());
    // @ts-expect-error
    assertThat(1, hasNoRepeats());`;
  const project = scratchProject(t, {
    'user/jest.test.cjs': `const h = require('hamcrest-ts');\nconst { hasNoRepeats } = require('list-matchers');${SPEC}`,
    'user/vitest.spec.mjs': `import * as h from 'hamcrest-ts';\nimport { hasNoRepeats } from 'list-matchers';${SPEC}`,
    'user/types.mts': usesTypes,
    'user/types.cts': usesTypes,
  });
  const target = project.path('user/node_modules/list-matchers');
  mkdirSync(target, { recursive: true });
  const tarball = readdirSync(cwd).find((name) => name.endsWith('.tgz'));
  succeed('tar', ['-xzf', join(cwd, tarball), '-C', target, '--strip-components', '1']);
  for (const command of [
    ['jest/bin/jest.js', '--testMatch', '**/jest.test.cjs'],
    ['vitest/vitest.mjs', 'run', '--globals', 'vitest.spec'],
    [
      'typescript/bin/tsc',
      '--noEmit',
      '--strict',
      '--skipLibCheck',
      '--module',
      'nodenext',
      'user/types.mts',
      'user/types.cts',
    ],
  ]) {
    succeed(process.execPath, [installed(command[0]), ...command.slice(1)], { cwd: project.cwd });
  }
});
