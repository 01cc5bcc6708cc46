import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { installed, root, run, succeed } from './support.mjs';

const compilers = {
  'TypeScript 5.4': installed('typescript-5.4/bin/tsc'),
  'TypeScript 6.0': join(root, 'node_modules/typescript/bin/tsc'),
  'the newest TypeScript': installed('typescript-latest/bin/tsc'),
};
const mistakes = readFileSync(join(root, 'test/types/wrong/mistakes.ts'), 'utf8').split('\n');
const firstNested = mistakes.findIndex((line) => line.includes('function nested'));

for (const [compiler, path] of Object.entries(compilers)) {
  const tsc = (args, cwd) => succeed(process.execPath, [path, ...args], { cwd });

  test(`each mistake gets one short error under ${compiler}, which names the path and the types`, () => {
    const { output } = run(process.execPath, [path, '--project', 'test/types/wrong', '--pretty', 'false'], {
      cwd: root,
    });
    const errors = output
      .trim()
      .split(/\n(?! )/)
      .map((error) => /\((\d+),\d+\): error TS\d+: ([^]*)/.exec(error));
    const wrong = [...mistakes.keys()].filter((index) => mistakes[index].includes('; // '));
    assert.deepEqual(
      errors.map(([, line]) => line - 1),
      wrong,
    );
    for (const [, line, message] of errors) {
      assert.ok(message.includes(mistakes[line - 1].split('; // ')[1]), message);
      assert.ok(message.length < (line < firstNested ? 400 : 800), message);
    }
  });

  test(`the type tests pass under ${compiler}`, () => {
    tsc(['--project', 'test/types'], root);
  });

  test(`the installed declarations compile under ${compiler}, with no DOM or Node types, and mix between builds`, () => {
    tsc(['--project', 'specs/types']);
  });
}
