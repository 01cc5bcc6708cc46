// Reports what a user's bundler would ship from the installed package, minified and gzipped. It fails if the bundler
// cannot drop the unused code.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { entries } from './entries.mjs';

const folder = mkdtempSync(join(tmpdir(), 'hamcrest-size-'));
process.on('exit', () => rmSync(folder, { recursive: true }));
execFileSync(process.execPath, ['scripts/install-packed.mjs', folder]);

function sizeOf(contents, packages) {
  const stdin = { contents, resolveDir: folder };
  const options = {
    stdin,
    packages,
    absWorkingDir: folder,
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  };
  return gzipSync(buildSync(options).outputFiles[0].contents, { level: 9 }).length;
}

const small = sizeOf("export { assertThat, closeTo } from 'hamcrest-ts';", 'bundle');
console.log(`assertThat with closeTo: ${small} bytes`);
if (small > sizeOf("export * from 'hamcrest-ts';", 'bundle') / 2) {
  throw new Error(
    'One matcher brings in over half of the package. Look for a top-level statement with side effects.',
  );
}

for (const { name, specifier } of entries) {
  const everything = `export * as entry from './node_modules/hamcrest-ts/dist/${name}.js';`;
  console.log(`All of ${specifier}: ${sizeOf(everything, 'external')} bytes`);
}
