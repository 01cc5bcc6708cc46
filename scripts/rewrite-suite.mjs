// Moves zod's own Vitest suite over in a temporary folder, and compares the tests and types before and after.
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { Linter } from 'eslint';
import plugin from 'hamcrest-ts/eslint';
import tseslint from 'typescript-eslint';

const folder = mkdtempSync(join(tmpdir(), 'hamcrest-zod-'));
const at = (...path) => join(folder, ...path);
// What zod's tests import, and zod does not ship.
const NEEDED = ['@web-std/file@3.0.3', 'recheck@4.5.0', '@seriousme/openapi-schema-validator@2.11.0'];
execFileSync('npm', ['install', '--prefix', folder, '--ignore-scripts', ...NEEDED]);
cpSync('node_modules/zod', at('zod'), { recursive: true });
symlinkSync(at('zod'), at('node_modules/zod'));
cpSync('dist', at('node_modules/hamcrest-ts/dist'), { recursive: true });
cpSync('package.json', at('node_modules/hamcrest-ts/package.json'));
for (const name of ['vitest', 'esbuild', '@types', '@standard-schema']) {
  symlinkSync(resolve('node_modules', name), at('node_modules', name));
}

const files = readdirSync(at('zod/src'), { recursive: true })
  .filter((name) => name.endsWith('.test.ts'))
  .map((name) => `zod/src/${name}`);
const compilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: 'es2022',
  module: 'nodenext',
  customConditions: ['@zod/source'],
  types: ['node'],
};
writeFileSync(at('tsconfig.json'), JSON.stringify({ compilerOptions, files }));
const resolving = { conditions: ['@zod/source', 'default'] };
writeFileSync(
  at('vitest.config.mjs'),
  `export default ${JSON.stringify({ resolve: resolving, ssr: { resolve: resolving }, test: { include: files, pool: 'threads' } })};`,
);

const run = (script, ...args) =>
  spawnSync(process.execPath, [resolve('node_modules', script), ...args], {
    cwd: folder,
    encoding: 'utf8',
    maxBuffer: 1e9,
  }).stdout;

function measure() {
  run('vitest/vitest.mjs', 'run', '--reporter=json', '--outputFile=results.json');
  const results = JSON.parse(readFileSync(at('results.json'), 'utf8')).testResults.flatMap(
    ({ name, assertionResults }) =>
      assertionResults.map((result, index) => ({
        ...result,
        id: `${name.slice(folder.length)} #${index} ${result.title}`,
      })),
  );
  const errors = run('typescript/bin/tsc', '--pretty', 'false')
    .split('\n')
    .filter((line) => /error TS/.test(line));
  const source = files.map((file) => readFileSync(at(file), 'utf8')).join('\n');
  const count = (call) => source.match(new RegExp(`(?<!//.*)${call}\\(`, 'g')).length;
  return { results, errors, expects: count('\\bexpect'), snapshots: count('Snapshot') };
}

const before = measure();
const linter = new Linter({ cwd: folder });
const config = {
  files: ['**/*.ts'],
  languageOptions: { parser: tseslint.parser },
  linterOptions: { reportUnusedDisableDirectives: 'off' },
  plugins: { 'hamcrest-ts': plugin },
  rules: { 'hamcrest-ts/prefer-assert-that': 'error' },
};
for (const file of files) {
  writeFileSync(at(file), linter.verifyAndFix(readFileSync(at(file), 'utf8'), config, at(file)).output);
}
const after = measure();

const passed = ({ results }) =>
  new Set(results.filter(({ status }) => status === 'passed').map(({ id }) => id));
const [passedBefore, passedAfter] = [passed(before), passed(after)];
for (const id of passedBefore) {
  const failure =
    !passedAfter.has(id) &&
    (after.results.find((result) => result.id === id)?.failureMessages[0] ?? 'It did not run.');
  if (failure) console.log(`Now fails: ${id}\n${failure.split('\n').slice(0, 5).join('\n')}\n`);
}
const placeless = (error) => error.replace(/\(\d+,\d+\)/, '');
const known = new Set(before.errors.map(placeless));
for (const error of after.errors.filter((one) => !known.has(placeless(one)))) {
  console.log(`New error: ${error}`);
}
const idle = files.filter((file) => !after.results.some(({ id }) => id.startsWith(`/${file} `)));
if (idle.length > 0) console.log(`Files that ran no test: ${idle.join(', ')}`);
const rewritten = before.expects - after.expects;
console.log(
  `Rewritten: ${rewritten} of ${before.expects} (${((100 * rewritten) / before.expects).toFixed(1)}%)`,
);
console.log(`Left that are snapshots: ${after.snapshots}`);
console.log(
  `Tests that pass: ${passedBefore.size} of ${before.results.length} before, ${passedAfter.size} after`,
);
console.log(`Compile errors: ${before.errors.length} before, ${after.errors.length} after`);
if (process.argv.includes('--keep')) console.log(`Kept in ${folder}`);
else rmSync(folder, { recursive: true });
