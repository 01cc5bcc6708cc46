// Fails if what a user's bundler would ship, minified and gzipped, is over its budget.
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

const BUDGETS = { '{ assertThat, closeTo }': 8000, '*': 30_000 };

for (const [names, budget] of Object.entries(BUDGETS)) {
  const stdin = { contents: `export ${names} from 'hamcrest-ts';`, resolveDir: '.' };
  const [bundle] = buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false }).outputFiles;
  const bytes = gzipSync(bundle.contents, { level: 9 }).length;
  console.log(`${names}: ${bytes} of ${budget} bytes`);
  if (bytes > budget) process.exitCode = 1;
}
