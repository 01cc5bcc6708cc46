import { execFileSync, spawnSync } from 'node:child_process';
import {
  cpSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Linter } from 'eslint';
import plugin from 'hamcrest-ts/eslint';

const root = join(import.meta.dirname, '../..');

/** A temporary folder in which another project's test suite is moved over. None of that suite's code is kept. */
export class Workspace {
  folder = mkdtempSync(join(tmpdir(), 'hamcrest-suite-'));

  /** Installs the packages from the registry, and the current build of this package. */
  constructor(packages) {
    execFileSync('npm', ['install', '--prefix', this.folder, '--ignore-scripts', ...packages]);
    for (const name of ['dist', 'package.json']) this.copy(name, `node_modules/hamcrest-ts/${name}`);
  }

  at(path) {
    return join(this.folder, path);
  }

  /** Copies from this project. */
  copy(from, to) {
    cpSync(join(root, from), this.at(to), { recursive: true });
  }

  move(from, to) {
    renameSync(this.at(from), this.at(to));
  }

  /** Makes packages of this project available. */
  link(...names) {
    for (const name of names) symlinkSync(join(root, 'node_modules', name), this.at(`node_modules/${name}`));
  }

  list(folder, pattern) {
    const paths = readdirSync(this.at(folder), { recursive: true }).map((name) => `${folder}/${name}`);
    return paths.filter((path) => pattern.test(path));
  }

  read(path) {
    return readFileSync(this.at(path), 'utf8');
  }

  write(path, text) {
    writeFileSync(this.at(path), text);
  }

  /** Runs Node in the folder, and gives what it printed. The strict entry makes a moved test fail if it is in doubt. */
  node(...args) {
    const env = { ...process.env, NODE_OPTIONS: '--require hamcrest-ts/strict' };
    return spawnSync(process.execPath, args, { cwd: this.folder, env, encoding: 'utf8', maxBuffer: 1e9 })
      .stdout;
  }

  /** Runs the migration, and gives how many assertions it found, and why it left those that it did. */
  rewrite(files) {
    const linter = new Linter({ cwd: this.folder });
    const config = plugin.configs.migrate;
    const result = { found: 0, left: [] };
    for (const file of files) {
      const before = linter.verify(this.read(file), config, this.at(file));
      const { output, messages } = linter.verifyAndFix(this.read(file), config, this.at(file));
      this.write(file, output);
      result.found += before.filter(
        ({ messageId }) => messageId === 'rewrite' || messageId === 'left',
      ).length;
      result.left.push(...messages.map(({ message }) => message));
    }
    return result;
  }

  remove() {
    rmSync(this.folder, { recursive: true });
  }
}
