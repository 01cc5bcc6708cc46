import { test } from 'node:test';
import { installed, root, succeed } from './support.mjs';

for (const compiler of ['typescript-5.4', 'typescript-latest']) {
  const tsc = (args, cwd) => succeed(process.execPath, [installed(`${compiler}/bin/tsc`), ...args], { cwd });

  test(`the type tests pass under ${compiler}`, () => {
    tsc(['--project', 'test/types'], root);
  });

  test(`the installed declarations compile under ${compiler}, with no DOM or Node types, and mix between builds`, () => {
    tsc(['--project', 'specs/types']);
  });
}
