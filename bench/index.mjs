import { snapshotTables } from './snapshots.mjs';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { compileTimeTable } from './compile-time.mjs';
import { correctnessTable } from './correctness.mjs';
import { customMatcherTable } from './custom-matcher.mjs';
import { doubtsTable } from './doubts.mjs';
import { measureImport } from './import-time.mjs';
import { peers } from './load.mjs';
import { realSuiteTable } from './real-suite.mjs';
import { scalingTables } from './scaling.mjs';
import { shapesTable } from './shapes.mjs';
import { measureSpeed } from './speed.mjs';
import { equivalenceTables, sweepTable } from './sweep.mjs';
import { speedTable } from './table.cjs';

function measureInJest() {
  const folder = mkdtempSync(join(tmpdir(), 'hamcrest-bench-'));
  const file = join(folder, 'results.json');
  const config = {
    rootDir: import.meta.dirname,
    testMatch: ['**/in-jest.cjs'],
    transform: {},
    testTimeout: 600_000,
  };
  const jest = createRequire(import.meta.url).resolve('jest/bin/jest');
  execFileSync(process.execPath, [jest, '--config', JSON.stringify(config)], {
    env: { ...process.env, BENCH_RESULTS: file },
    stdio: 'pipe',
  });
  const results = JSON.parse(readFileSync(file, 'utf8'));
  rmSync(folder, { recursive: true });
  return results;
}

console.log(`Node ${process.versions.node} on ${cpus().length} cores of ${cpus()[0].model}`);
const parts = {
  node: async () => speedTable('In Node', { ...(await measureSpeed(peers)), import: measureImport() }),
  shapes: () => shapesTable(peers),
  jest: () => speedTable('Inside Jest', measureInJest()),
  custom: customMatcherTable,
  doubts: doubtsTable,
  snapshots: snapshotTables,
  cases: () => correctnessTable(peers),
  equivalence: equivalenceTables,
  scaling: scalingTables,
  sweep: sweepTable,
  compiler: compileTimeTable,
  suite: realSuiteTable,
};

// With no arguments it runs them all.
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts)) {
  if (!parts[name]) {
    throw new Error(`There is no part ${name}. Choose from: ${Object.keys(parts).join(', ')}.`);
  }
  console.log(await parts[name]());
}
