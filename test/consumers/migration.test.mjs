// Follows docs/guides/moving-a-suite.md with the packed package, in projects with three kinds of lint set-up.
import assert from 'node:assert/strict';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { after, test } from 'node:test';
import { installed, root, succeed } from './support.mjs';

const guide = readFileSync(join(root, 'docs/guides/moving-a-suite.md'), 'utf8');
const blockWith = (words) =>
  [...guide.matchAll(/```\w+\n([^]*?) *```/g)]
    .map(([, code]) => code.trim())
    .find((code) => code.includes(words));

function follow(words, cwd) {
  const [command, ...args] = blockWith(words).split(' ');
  return succeed(command, args, { cwd });
}

const parent = mkdtempSync(join(tmpdir(), 'hamcrest-migration-'));
after(() => rmSync(parent, { recursive: true }));

const PROJECTS = {
  'no ESLint': { packages: [], files: {} },
  'ESLint 8 and its parser': {
    packages: ['eslint@8', '@typescript-eslint/parser@5', 'typescript@4'],
    files: { '.eslintrc.json': '{ "rules": { "semi": ["error", "never"] } }', '.eslintignore': 'dist' },
  },
  'a flat config of its own': {
    packages: ['eslint@9'],
    files: { 'eslint.config.mjs': "export default [{ rules: { semi: ['error', 'never'] } }];" },
  },
};

for (const [index, [name, { packages, files }]] of Object.entries(PROJECTS).entries()) {
  test(`the guide moves a suite in a project with ${name}`, { timeout: 300_000 }, () => {
    const cwd = join(parent, String(index));
    const read = (path) => readFileSync(join(cwd, path), 'utf8');
    const write = (path, text) => {
      mkdirSync(dirname(join(cwd, path)), { recursive: true });
      writeFileSync(join(cwd, path), text);
    };
    Object.entries({
      ...files,
      'package.json': '{ "private": true }',
      'tsconfig.json': '{ "compilerOptions": { "strict": true }, "include": ["src"], "exclude": ["test"] }',
      'src/names.ts': 'export const names = (): string[] => [];',
      'test/a.test.ts': "import { names } from '../src/names';\nexpect(names()).toContain('a');\n",
      'test/b.test.js': 'expect(1).toBe(1);\n',
    }).forEach((entry) => write(...entry));
    if (packages.length > 0) succeed('npm', ['install', '--save-dev', ...packages], { cwd });
    cpSync(installed('hamcrest-ts'), join(cwd, 'node_modules/hamcrest-ts'), { recursive: true });
    const setUp = () => ['package.json', ...Object.keys(files)].map(read);
    const before = setUp();

    follow('npm install', cwd);
    const config = blockWith('configs.migrate');
    write('.migration/config.mjs', config);
    follow('--fix', cwd);
    assert.equal(
      read('test/b.test.js'),
      "const { assertThat, is } = require('hamcrest-ts');\nassertThat(1, is(1));\n",
    );
    assert.match(read('test/a.test.ts'), /anyOf\(containsString\('a'\), hasItem\('a'\)\)/);

    write('test/a.test.ts', "import { names } from '../src/names';\nexpect(names()).toContain('a');\n");
    write('.migration/tsconfig.json', blockWith('"extends"'));
    write(
      '.migration/config.mjs',
      `${blockWith('withTypes')}\n${config.replace('migrate]', 'migrate, withTypes]')}`,
    );
    follow('--fix', cwd);
    assert.match(read('test/a.test.ts'), /assertThat\(names\(\), hasItem\('a'\)\)/);
    assert.deepEqual(setUp(), before);
  });
}
