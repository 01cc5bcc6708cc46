// Reports what a user's bundler would ship, minified and gzipped, and fails if it cannot drop the unused code.
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { entries } from './entries.mjs';

function sizeOf(contents, external) {
  const stdin = { contents, resolveDir: '.' };
  const options = { stdin, external, bundle: true, minify: true, format: 'esm', write: false };
  return gzipSync(buildSync(options).outputFiles[0].contents, { level: 9 }).length;
}

const small = sizeOf("export { assertThat, closeTo } from 'hamcrest-ts';", []);
console.log(`assertThat with closeTo: ${small} bytes`);
if (small > sizeOf("export * from 'hamcrest-ts';", []) / 2) {
  throw new Error(
    'One matcher brings in over half of the package. Look for a top-level statement with side effects.',
  );
}

for (const { name, specifier } of entries) {
  const everything = `export * as entry from './dist/${name}.js';`;
  const external = ['hamcrest-ts', '@jest/globals', 'vitest', 'node:*', 'dom-accessibility-api'];
  console.log(`All of ${specifier}: ${sizeOf(everything, external)} bytes`);
}
