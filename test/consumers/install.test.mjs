import assert from 'node:assert/strict';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { here, installed, root, succeed } from './support.mjs';

const USE =
  'h.assertThat(3, h.is(h.between(2, 4))); try { h.assertThat([5], h.equalTo([3])); } catch (error) { console.log(error.message); }';
const sources = { 'the tarball': join(here, 'hamcrest-ts.tgz'), 'a git URL': `git+${pathToFileURL(root)}` };

for (const [name, source] of Object.entries(sources)) {
  test(`installs from ${name} in an empty folder, and works by import and by require`, (t) => {
    const cwd = mkdtempSync(join(tmpdir(), 'hamcrest-user-'));
    t.after(() => rmSync(cwd, { recursive: true }));
    writeFileSync(join(cwd, 'package.json'), '{}');
    succeed('npm', ['install', '--prefer-offline', source], { cwd, timeout: 900_000 });
    for (const [file, load] of [
      ['use.mjs', "import * as h from 'hamcrest-ts';"],
      ['use.cjs', "const h = require('hamcrest-ts');"],
    ]) {
      writeFileSync(join(cwd, file), load + USE);
      assert.equal(
        succeed(process.execPath, [file], { cwd }),
        '\nExpected: [3]\n     but: [0] was <5>, expected <3>\n',
      );
    }
  });
}

test('every link in the installed README and manual leads to a file in the package', () => {
  const folder = installed('hamcrest-ts');
  const pages = readdirSync(folder, { recursive: true }).filter(
    (name) => name.endsWith('.md') && !name.startsWith('node_modules'),
  );
  const targets = pages.flatMap((page) =>
    Array.from(
      readFileSync(join(folder, page), 'utf8').matchAll(/]\(([\w./-]+\.\w+)(#[\w-]+)?\)/g),
      ([, path]) => join(dirname(page), path),
    ),
  );
  assert.ok(targets.includes('docs/tutorial.md'));
  assert.deepEqual(
    targets.filter((path) => !existsSync(join(folder, path))),
    [],
  );
});
