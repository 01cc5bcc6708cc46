// Runs the tests of each release against today's build. It fails on a difference that `differences.mjs` does not explain.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import today from '../../jest.config.mjs';
import { checkOut, RELEASES } from '../releases.mjs';
import { DIFFERENCES } from './differences.mjs';

const root = join(import.meta.dirname, '../..');

/** For each entry of the build, where a release may have had its source. */
const SOURCES = {
  index: ['index.ts'],
  ...Object.fromEntries(
    ['dom', 'file', 'http'].map((pack) => [pack, [`matchers/${pack}/index.ts`, `packs/${pack}/index.ts`]]),
  ),
};

/** A test of the internals, the types or the integrations says nothing about the verdicts of the build. */
function verdictTestsIn(folder) {
  return readdirSync(join(folder, 'test'), { recursive: true })
    .filter((name) => name.endsWith('.test.ts') && !/instantiations|toolkit/.test(name))
    .map((name) => join(folder, 'test', name))
    .filter((path) => !/from '[./]+(src|integrations)\//.test(readFileSync(path, 'utf8')));
}

async function resultsOf(version) {
  const folder = checkOut(version);
  for (const [entry, paths] of Object.entries(SOURCES)) {
    for (const path of paths.map((name) => join(folder, name)).filter(existsSync)) {
      writeFileSync(path, `module.exports = require(${JSON.stringify(join(root, `dist/${entry}.cjs`))});`);
    }
  }
  const config = {
    ...(await import(pathToFileURL(join(folder, 'jest.config.mjs')))).default,
    rootDir: folder,
    moduleNameMapper: { '^hamcrest-ts$': join(root, 'dist/index.cjs') },
    sandboxInjectedGlobals: today.sandboxInjectedGlobals,
    setupFilesAfterEnv: [join(import.meta.dirname, 'ignore-wording.cjs')],
    maxWorkers: '100%',
  };
  const report = join(folder, 'report.json');
  const args = ['--config', JSON.stringify(config), '--json', '--outputFile', report, '--runTestsByPath'];
  const jest = spawnSync(
    process.execPath,
    [join(root, 'node_modules/jest/bin/jest.js'), ...args, ...verdictTestsIn(folder)],
    {
      encoding: 'utf8',
      maxBuffer: 1e9,
    },
  );
  if (!existsSync(report)) throw new Error(`Jest did not run the tests of ${version}.\n${jest.stderr}`);
  return JSON.parse(readFileSync(report, 'utf8')).testResults.flatMap(
    ({ name, message, assertionResults }) => {
      const file = name.slice(join(folder, 'test/').length);
      if (assertionResults.length === 0) return [{ title: file, failure: message }];
      return assertionResults.map(({ fullName, failureMessages }) => ({
        title: `${file}: ${fullName}`,
        failure: failureMessages[0],
      }));
    },
  );
}

const problems = [];
const upgrading = readFileSync(join(root, 'docs/upgrading.md'), 'utf8');
for (const { correction } of Object.values(DIFFERENCES).flat()) {
  if (correction && !upgrading.includes(correction)) {
    problems.push(`docs/upgrading.md does not list "${correction}".`);
  }
}

const all = Object.keys(RELEASES);
for (const version of process.argv.length > 2 ? process.argv.slice(2) : all) {
  const results = await resultsOf(version);
  const failed = results.filter(({ failure }) => failure !== undefined);
  const known = all.slice(all.indexOf(version)).flatMap((release) => DIFFERENCES[release] ?? []);
  const unexplained = failed.filter(({ title }) => !known.some(({ test }) => title.includes(test)));
  console.log(
    `${version}: ${results.length} tests, ${failed.length} differences, ${unexplained.length} unexplained`,
  );
  for (const { title, failure } of unexplained) {
    problems.push(`${version} ${title}\n${failure.split(/\n +at /)[0].slice(0, 1000)}`);
  }
}

if (problems.length > 0) {
  console.error(
    `\n${problems.join('\n\n')}\n\nMend each, or explain it in scripts/past-verdicts/differences.mjs.`,
  );
  process.exitCode = 1;
}
