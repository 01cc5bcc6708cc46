import {
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { installed, run } from './support.mjs';

export const COMMAND = installed('.bin/hamcrest-ts');

/** A project in a temporary folder, with the installed packages. It lasts as long as the test `t`. */
export function scratchProject(t, files) {
  const cwd = realpathSync(mkdtempSync(join(tmpdir(), 'a project (new) ')));
  t.after(() => rmSync(cwd, { recursive: true }));
  symlinkSync(installed(''), join(cwd, 'node_modules'));
  const project = {
    cwd,
    path: (name) => join(cwd, name),
    read: (name) => readFileSync(join(cwd, name), 'utf8'),
    write(name, content) {
      mkdirSync(dirname(join(cwd, name)), { recursive: true });
      writeFileSync(join(cwd, name), content);
    },
    hamcrest: (...args) => run(COMMAND, args, { cwd }),
  };
  for (const [name, content] of Object.entries({ 'package.json': '{}', ...files })) {
    project.write(name, content);
  }
  return project;
}
