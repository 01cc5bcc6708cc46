// In each runner, compiler and module system, the command finds the right calls, and writes them.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { scratchProject } from './scratch-project.mjs';
import { installed } from './support.mjs';

const bin = (name) => installed(`.bin/${name}`);
const node = process.execPath;

/** For each way to import: its code given any further matchers, and its names for `snapshot` and for the main entry. */
const IMPORTS = {
  named: [
    (more) =>
      `import { assertThat, equalTo${more} } from 'hamcrest-ts';\nimport { snapshot } from 'hamcrest-ts/snapshot';`,
    'snapshot',
    '',
  ],
  renamed: [
    (more) =>
      `import { assertThat, equalTo${more} } from 'hamcrest-ts';\nimport { snapshot as snap } from 'hamcrest-ts/snapshot';`,
    'snap',
    '',
  ],
  namespace: [
    () => "import * as h from 'hamcrest-ts';\nimport * as s from 'hamcrest-ts/snapshot';",
    's.snapshot',
    'h.',
  ],
  required: [
    (more) =>
      `const { assertThat, equalTo${more} } = require('hamcrest-ts');\nconst { snapshot: snap } = require('hamcrest-ts/snapshot');`,
    'snap',
    '',
  ],
};

/** A spec before or after its update. Types and JSX make the compiled code differ from the source. */
function specOf(name, imports, head, isWritten) {
  const [importsWith, snapshot, h] = IMPORTS[imports];
  const call = (before, after) => `${snapshot}(${isWritten ? after : before})`;
  const types = /\.[cm]?tsx?$/.test(name)
    ? 'interface User {\n  id: number;\n}\nconst user: User ='
    : 'const user =';
  const jsx = 'const React = { createElement: (tag, { id }) => ({ tag, id }) };';
  return [
    importsWith(isWritten ? ', isNumber' : ''),
    head,
    `${types} { id: Date.now() % 1e6 };`,
    `test('é 你好 😀 in ${name}', async () => {`,
    '  await Promise.resolve();',
    `  ${h}assertThat(['😀', user], ${h}equalTo([${call('', "'😀'")}, ${call('', `{ id: ${h}isNumber() }`)}]));`,
    '});',
    `test('a change in ${name}', () => {`,
    `  ${h}assertThat(`,
    '    new Map([[1, [new Date(0), 3]]]),',
    `    ${call('new Map([[1, [/* first */ 3]]])', "new Map([[1, [new Date('1970-01-01T00:00:00.000Z'), /* first */ 3]]])")},`,
    '  );',
    '});',
    ...(name.endsWith('x')
      ? [jsx, `test('JSX', () => ${h}assertThat(<b id="a" />, ${call('', "{ tag: 'b', id: 'a' }")}));`]
      : []),
    '',
  ].join('\n');
}

const jest = (config, flags = []) => [
  node,
  ...flags,
  bin('jest'),
  '--config',
  JSON.stringify({ testMatch: ['**/*.spec.*'], ...config }),
];
const transformedBy = (...transformer) => ({ transform: { '\\.spec\\.': transformer } });
const BABEL = transformedBy('babel-jest', {
  presets: [
    ['@babel/preset-env', { targets: { node: 'current' } }],
    '@babel/preset-typescript',
    '@babel/preset-react',
  ],
});
const TS_JEST = transformedBy('ts-jest', {
  tsconfig: {
    module: 'commonjs',
    target: 'es2022',
    jsx: 'react',
    esModuleInterop: true,
    types: ['jest'],
    skipLibCheck: true,
  },
});
const SWC = transformedBy('@swc/jest', { jsc: { parser: { syntax: 'typescript', tsx: true } } });
const WORKERS = { maxWorkers: 2, workerIdleMemoryLimit: '2GB' };
const COMPILED = { 'a.spec.ts': 'named', 'b.spec.tsx': 'renamed', 'c.spec.ts': 'namespace' };
const PLAIN = { 'a.spec.mjs': 'renamed', 'b.spec.cjs': 'required', 'c.spec.mjs': 'namespace' };
const FROM_NODE = (imports) =>
  imports === 'required' ? "const { test } = require('node:test');" : "import { test } from 'node:test';";
const IT = () => 'const test = it;';

/** For each runner: its command, its specs with the way in which each imports, and how a spec gets `test`. */
const RUNNERS = {
  'Jest with ts-jest': [jest(TS_JEST), COMPILED],
  'Jest with Babel and workers': [
    jest({ ...BABEL, ...WORKERS }),
    { ...COMPILED, 'd.spec.jsx': 'named', 'e.spec.js': 'required' },
  ],
  'Jest with SWC and jsdom': [jest({ ...SWC, testEnvironment: 'jsdom' }), COMPILED],
  'Jest with ESM': [jest({ transform: {} }, ['--experimental-vm-modules']), PLAIN],
  Vitest: [[bin('vitest'), '--globals'], { ...COMPILED, 'd.spec.js': 'named' }],
  'Vitest with threads and jsdom': [
    [bin('vitest'), 'run', '--globals', '--pool=threads', '--environment=jsdom'],
    COMPILED,
  ],
  Mocha: [[bin('mocha'), '--parallel', '*.spec.*'], PLAIN, IT],
  'Mocha with tsx': [[bin('mocha'), '--import=tsx', '*.spec.*'], COMPILED, IT],
  Jasmine: [[bin('jasmine'), '*.spec.*'], PLAIN, IT],
  'node:test': [[node, '--test', ...Object.keys(PLAIN)], PLAIN, FROM_NODE],
  'node:test with tsx': [[node, '--import=tsx', '--test', ...Object.keys(COMPILED)], COMPILED, FROM_NODE],
  'node:test with types removed by Node': [
    [bin('node'), '--test', '*.spec.*'],
    { 'a.spec.mts': 'named' },
    FROM_NODE,
  ],
  Bun: [[bin('bun'), 'test'], { 'a.spec.ts': 'named', 'b.spec.js': 'namespace' }],
  Deno: [
    [
      bin('deno'),
      'test',
      '--allow-read',
      '--allow-env',
      '--allow-write',
      '--no-lock',
      '--no-check',
      'a.spec.ts',
      'b.spec.mjs',
    ],
    { 'a.spec.ts': 'named', 'b.spec.mjs': 'namespace' },
    () => 'const test = Deno.test;',
  ],
};

for (const [runner, [command, specs, headFor = () => '']] of Object.entries(RUNNERS)) {
  test(runner, (t) => {
    const files = (isWritten) =>
      Object.fromEntries(
        Object.entries(specs).map(([name, imports]) => [
          name,
          specOf(name, imports, headFor(imports), isWritten),
        ]),
      );
    const project = scratchProject(t, {
      ...files(false),
      'tsconfig.json': '{ "compilerOptions": { "jsx": "react" } }',
    });
    const { status, output } = project.hamcrest('update', '--', ...command);
    assert.equal(status, 0, output);
    for (const [name, text] of Object.entries(files(true))) assert.equal(project.read(name), text);
  });
}
