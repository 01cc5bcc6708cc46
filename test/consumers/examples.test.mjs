import assert from 'node:assert/strict';
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { here, installed, root, succeed } from './support.mjs';

test('the examples run from the installed tarball', (t) => {
  // Here, the package's name leads to what was installed, and not to the project itself.
  const folder = join(here, 'examples');
  cpSync(join(root, 'examples'), folder, { recursive: true });
  t.after(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'vitest.config.mjs'), 'export default { test: { globals: true } };');
  const output = succeed(process.execPath, [installed('vitest/vitest.mjs'), 'run'], { cwd: folder });
  assert.match(output, /Test Files +\d+ passed \(/);
});
