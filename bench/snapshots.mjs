import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { assertThat, equivalentTo } from 'hamcrest-ts';
import { snapshot } from 'hamcrest-ts/snapshot';
import { leastTimes } from './speed.mjs';
import { duration, table } from './table.cjs';
import { records } from './workloads.cjs';

const [list, twin] = [records(1000), records(1000)];
const MODULES = join(import.meta.dirname, 'node_modules');

const WORKLOADS = {
  'a number, 1,000 times': (matcherFor) => list.forEach(({ id }) => assertThat(id, matcherFor(id))),
  'a record, 1,000 times': (matcherFor) =>
    list.forEach((record, index) => assertThat(record, matcherFor(twin[index]))),
  '1,000 records at once': (matcherFor) => assertThat(list, matcherFor(twin)),
};

async function passingTable() {
  const lines = [];
  for (const [name, run] of Object.entries(WORKLOADS)) {
    const times = await leastTimes({ plain: () => run(equivalentTo), snapshot: () => run(snapshot) }, 30);
    const ratio = (times.snapshot / times.plain).toFixed(2);
    lines.push([name, duration(times.plain), `${duration(times.snapshot)} (${ratio}×)`]);
  }
  return table('A passing snapshot', ['', '`equivalentTo`', '`snapshot`'], lines);
}

/** Runs every test file, and notes how long its own process has lived. */
const RUNNER = `import { appendFileSync } from 'node:fs';
globalThis.test = (action) => { try { action(); } catch { process.exitCode = 1; } };
for (let index = 0; index < process.argv[2]; index++) await import(\`./\${index}.mjs\`);
appendFileSync('times', \`\${performance.now()}\\n\`);`;

const TEST_FILE = [
  "import { assertThat } from 'hamcrest-ts';",
  "import { snapshot } from 'hamcrest-ts/snapshot';",
  ...records(10).map((record) => `test(() => assertThat(${JSON.stringify(record)}, snapshot()));`),
].join('\n');

/** The nanoseconds of a whole update of files with ten empty snapshots each, less the time of its test runs. */
function timeOfUpdate(fileCount) {
  const cwd = mkdtempSync(join(tmpdir(), 'hamcrest-bench-'));
  symlinkSync(MODULES, join(cwd, 'node_modules'));
  writeFileSync(join(cwd, 'run.mjs'), RUNNER);
  for (let index = 0; index < fileCount; index++) writeFileSync(join(cwd, `${index}.mjs`), TEST_FILE);
  const command = [join(MODULES, '.bin/hamcrest-ts'), 'update', '--', 'node', 'run.mjs', String(fileCount)];
  const start = performance.now();
  const { status, stdout } = spawnSync(process.execPath, command, {
    cwd,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  const whole = performance.now() - start;
  const runs = readFileSync(join(cwd, 'times'), 'utf8').trim().split('\n').map(Number);
  rmSync(cwd, { recursive: true });
  if (status !== 0 || !stdout.includes(` in ${fileCount} files.`)) {
    throw new Error(`The update failed: ${stdout.slice(-500)}`);
  }
  return runs.reduce((rest, run) => rest - run, whole) * 1e6;
}

export async function snapshotTables() {
  const [few, many] = [100, 1000].map((count) => Math.min(...[1, 2, 3].map(() => timeOfUpdate(count))));
  const writing = table(
    'Writing snapshots',
    ['', 'Time beside the test runs'],
    [
      ['1,000 in 100 files', duration(few)],
      ['10,000 in 1,000 files', `${duration(many)} (${(many / few).toFixed(1)}×)`],
    ],
  );
  return `${await passingTable()}\n${writing}`;
}
