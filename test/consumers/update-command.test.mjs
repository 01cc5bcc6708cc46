// What the command does when something goes wrong. The test command is a plain script, which starts quickly.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { test } from 'node:test';
import { COMMAND, scratchProject } from './scratch-project.mjs';
import { run, succeed } from './support.mjs';

const HEAD = `import * as h from 'hamcrest-ts'; import { snapshot } from 'hamcrest-ts/snapshot'; import fs from 'node:fs';
const runNumber = () => (fs.appendFileSync('runs', '.'), fs.readFileSync('runs').length);
`;
const ONE = 'h.assertThat(1, snapshot());';
const UPDATE = ['update', '--', 'node', 'spec.mjs'];
const projectWith = (t, code, files) => scratchProject(t, { 'spec.mjs': HEAD + code, ...files });

function assertEnding({ status, output }, wantedStatus, pattern) {
  assert.match(output, pattern);
  assert.equal(status, wantedStatus, output);
}

for (const [args, status, pattern] of [
  [['--help'], 0, /Usage: hamcrest-ts update \[--dry-run]/],
  [['update', '--help'], 0, /Usage:/],
  [[], 2, /The only command is "update"/],
  [['upgrade'], 2, /There is no command "upgrade"/],
  [['update', 'vitest'], 2, /come after --/],
  [['update', '--'], 2, /no test command after --/],
  [['update', '--', 'jest', '--watchAll'], 2, /Leave out --watchAll/],
  [['update', '--', 'no-such-runner'], 1, /The command "no-such-runner" was not found/],
  [['update', '--', './spec.mjs'], 1, /could not be started \(EACCES\)/],
  [['update'], 1, /recorded nothing.*HAMCREST_SNAPSHOT_RECORDS[^]*Missing script/],
]) {
  test(`hamcrest-ts ${args.join(' ')}`, (t) =>
    assertEnding(projectWith(t, ONE).hamcrest(...args), status, pattern));
}

test('it runs npm test, shows the diff, and has nothing to do a second time', (t) => {
  const project = projectWith(t, ONE, { 'package.json': '{ "scripts": { "test": "node spec.mjs" } }' });
  const { cwd } = project;
  assert.match(
    succeed('npx', ['--no', 'hamcrest-ts', 'update'], { cwd }),
    /Run 2: npm test[^]*spec.mjs:3\n- .*snapshot\(\)\);\n\+ .*snapshot\(1\)\);\n\nWrote 1 snapshot in 1 file\.\n\nThe tests pass/,
  );
  assertEnding(project.hamcrest('update'), 0, /Wrote 0 snapshots/);
  assert.deepEqual(fs.readdirSync(cwd).sort(), ['node_modules', 'package.json', 'spec.mjs']);
});

/** For each case: the code, what the command says, and anything to do first. Each file must end as it began. */
const UNTOUCHED = {
  'a crash': [
    `try { ${ONE} } finally { process.kill(process.pid, 'SIGKILL'); }`,
    /crashed with the signal SIGKILL/,
  ],
  'different values': [
    'h.assertSoftly((softly) => { for (const n of [1, 2]) softly(n, snapshot()); });',
    /different values in one run: 1 and 2/,
  ],
  'a match and a mismatch': [
    'for (const n of [1, 2]) h.assertThat(n, snapshot(1));',
    /matched one value in this run, and not another/,
  ],
  'several items': [
    'h.assertThat([1, 2], h.hasItem(snapshot()));',
    /spec.mjs:3, because several values would fit it/,
  ],
  'another failure': ['h.assertThat(1, h.allOf(snapshot(), 2));', /fails for another reason too/],
  'a total that is not steady': [
    'h.assertThat({ total: runNumber() }, snapshot({ total: 0 }));',
    /it was 1 in one run, and 2 in the next.*put back/,
  ],
  'an unsteady part beside a function': [
    'h.assertThat([() => 1, runNumber() > 1], snapshot());',
    /\[1] is not steady/,
  ],
  'a snapshot made by a helper': [
    'const make = snapshot; h.assertThat(1, make());',
    /no call of snapshot at the place/,
  ],
  'a file that the test changes': [
    `fs.writeFileSync('spec.mjs', fs.readFileSync('spec.mjs')); ${ONE}`,
    /changed during the run/,
  ],
  'a read-only file': [ONE, /read-only/, ({ path }) => fs.chmodSync(path('spec.mjs'), 0o444)],
  'a hard link': [ONE, /hard link/, ({ path }) => fs.linkSync(path('spec.mjs'), path('twin.mjs'))],
  'bytes that are not UTF-8': [
    ONE,
    /not valid UTF-8/,
    ({ path }) => fs.appendFileSync(path('spec.mjs'), Buffer.from('// é', 'latin1')),
  ],
  'a file that git ignores': [
    ONE,
    /git ignores its file/,
    ({ cwd, write }) => (succeed('git', ['init'], { cwd }), write('.gitignore', 'spec.mjs')),
  ],
};

for (const [name, [code, pattern, prepare]] of Object.entries(UNTOUCHED)) {
  test(`nothing is changed for ${name}`, (t) => {
    const project = projectWith(t, code);
    prepare?.(project);
    const before = fs.readFileSync(project.path('spec.mjs'));
    assertEnding(project.hamcrest(...UPDATE), 1, pattern);
    assert.deepEqual(fs.readFileSync(project.path('spec.mjs')), before);
  });
}

test('a file is left if it is outside the working folder, in node_modules, or does not parse', (t) => {
  const names = ['spec.mjs', 'inner/node_modules/spec.mjs', 'inner/odd.cjs'];
  const odd = `const h = require('hamcrest-ts'), { snapshot } = require('hamcrest-ts/snapshot'); %IsSmi(1); ${ONE}`;
  const texts = [HEAD + ONE, HEAD + ONE, odd];
  const project = scratchProject(t, Object.fromEntries(names.map((name, index) => [name, texts[index]])));
  const script = 'node ../spec.mjs; node node_modules/spec.mjs; node --allow-natives-syntax odd.cjs';
  const { output } = run(COMMAND, ['update', '--', 'sh', '-c', script], { cwd: project.path('inner') });
  for (const pattern of [/outside the working folder/, /is in node_modules/, /does not parse/]) {
    assert.match(output, pattern);
  }
  assert.deepEqual(names.map(project.read), texts);
});

test('a file that cannot be written is left, with no other file beside it', (t) => {
  const project = projectWith(t, `${ONE}\n// ${'long '.repeat(2000)}`);
  const before = project.read('spec.mjs');
  // The limit on the size of a file stands for a full disk. Unlike a permission, it also holds for root.
  const limited = ['-c', `trap '' XFSZ; ulimit -f 4; exec "$@"`, 'sh', COMMAND, ...UPDATE];
  assertEnding(run('sh', limited, { cwd: project.cwd }), 1, /its file cannot be written \(EFBIG\)/);
  assert.equal(project.read('spec.mjs'), before);
  assert.deepEqual(fs.readdirSync(project.cwd).sort(), ['node_modules', 'package.json', 'spec.mjs']);
});

test('nothing is written after a run that passes, or in a dry run', (t) => {
  const project = projectWith(t, `runNumber(); ${ONE}`, { 'caught.mjs': `${HEAD}try { ${ONE} } catch {}` });
  assertEnding(project.hamcrest('update', '--', 'node', 'caught.mjs'), 0, /Wrote 0/);
  assertEnding(
    project.hamcrest('update', '--dry-run', ...UPDATE.slice(1)),
    1,
    /\+ .*snapshot\(1\)[^]*Would write 1 snapshot/,
  );
  assert.equal(project.read('runs'), '.');
  assert.ok(['spec.mjs', 'caught.mjs'].every((name) => project.read(name).includes(ONE)));
});

test('a byte order mark, line ends, the mode and a symbolic link stay', (t) => {
  const textWith = (code) =>
    `\uFEFF${HEAD}// 你好\nh.assertThat('a\\nb', snapshot(${code}));\n`.replaceAll('\n', '\r\n');
  const project = scratchProject(t, { 'real.mjs': textWith('') });
  fs.chmodSync(project.path('real.mjs'), 0o751);
  fs.symlinkSync('real.mjs', project.path('spec.mjs'));
  assertEnding(
    project.hamcrest('update', '--', 'node', '--preserve-symlinks-main', 'spec.mjs'),
    0,
    /Wrote 1/,
  );
  assert.equal(project.read('real.mjs'), textWith('`a\nb`'));
  assert.equal(fs.statSync(project.path('real.mjs')).mode & 0o777, 0o751);
  assert.equal(fs.readlinkSync(project.path('spec.mjs')), 'real.mjs');
});

for (const [name, mocking] of Object.entries({
  'mock-fs': "(await import('mock-fs')).default({});",
  'replaced functions': 'fs.openSync = fs.writeSync = fs.appendFileSync = () => {};',
})) {
  test(`it records although the test has ${name}`, (t) => {
    assertEnding(projectWith(t, mocking + ONE).hamcrest(...UPDATE), 0, /Wrote 1/);
  });
}

test('it stops after 20 runs, and every write has been confirmed', (t) => {
  const project = projectWith(t, `${ONE}\n`.repeat(21));
  const ending = project.hamcrest(...UPDATE);
  assertEnding(ending, 1, /Wrote 19 snapshots in 1 file, and left 1[^]*assertSoftly[^]*after 20 runs/);
  assert.doesNotMatch(ending.output, /Run 21|No later run/);
});

test('it lists a write that no later run has confirmed', (t) => {
  const project = projectWith(t, `if (runNumber() > 1) throw new Error('Down');\n${ONE}`);
  assertEnding(project.hamcrest(...UPDATE), 1, /No later run has confirmed these writes:\n {2}spec.mjs:4/);
});

test('Ctrl-C ends the tests, keeps what was written, and says so', async (t) => {
  const project = projectWith(t, `${ONE} console.log('waiting'); setInterval(() => {}, 1000);`);
  fs.mkdirSync(project.path('temporary'));
  const env = { ...process.env, TMPDIR: project.path('temporary') };
  const child = spawn(COMMAND, UPDATE, {
    cwd: project.cwd,
    env,
    detached: true,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  let output = '';
  child.stdout.on('data', (chunk) => {
    output += chunk;
    // A terminal sends the signal to the whole group.
    if (String(chunk).includes('waiting')) process.kill(-child.pid, 'SIGINT');
  });
  const [status] = await once(child, 'close');
  assertEnding({ status, output }, 130, /Wrote 1 snapshot[^]*No later run[^]*was interrupted/);
  assert.match(project.read('spec.mjs'), /snapshot\(1\)/);
  assert.deepEqual(fs.readdirSync(project.path('temporary')), []);
});
