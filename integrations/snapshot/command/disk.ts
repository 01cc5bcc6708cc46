// Reads and replaces test files. Each refusal is a reason for leaving the snapshots of a file.
import { spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';
import { leave } from '../source/left';

/** Runs an action on a file. An error of the file system becomes a reason. */
function onDisk<T>(what: 'read' | 'written', action: () => T): T {
  try {
    return action();
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    return leave(`its file cannot be ${what} (${code})`);
  }
}

/** The path without any symbolic link. A link to a test file then stays a link. */
export function realPathOf(path: string): string {
  return onDisk('read', () => fs.realpathSync(path));
}

/** Reads a file that may be updated. `folder` is the working folder, and the run started at `startedAt` by the clock of the file system. */
export function readTestFile(path: string, folder: string, startedAt: number): string {
  const steps = relative(folder, path).split(sep);
  if (steps[0] === '..' || isAbsolute(steps.join(sep))) leave('its file is outside the working folder');
  if (steps.includes('node_modules')) leave('its file is in node_modules');
  return onDisk('read', () => {
    const bytes = fs.readFileSync(path);
    const { ctimeMs, mode, nlink } = fs.statSync(path);
    if (ctimeMs > startedAt) leave(CHANGED);
    if ((mode & 0o222) === 0) leave('its file is read-only');
    if (nlink > 1) leave('its file has another hard link, which replacing the file would break');
    const text = bytes.toString();
    return Buffer.from(text).equals(bytes) ? text : leave('its file is not valid UTF-8');
  });
}

const CHANGED = 'its file changed during the run';

export function requireUnchanged(path: string, text: string): void {
  if (!onDisk('read', () => fs.readFileSync(path)).equals(Buffer.from(text))) leave(CHANGED);
}

/** Replaces a file in one step, if it still holds `before`. Whatever fails, the file is either the old one or the new one. */
export function replaceFile(path: string, before: string, after: string): void {
  const temporary = join(dirname(path), `.hamcrest-ts-${randomUUID()}.tmp`);
  onDisk('written', () => {
    fs.accessSync(path, fs.constants.W_OK);
    const { mode, uid, gid } = fs.statSync(path);
    try {
      fs.writeFileSync(temporary, after, { flag: 'wx', mode: 0o600, flush: true });
      const made = fs.statSync(temporary);
      if (made.uid !== uid || made.gid !== gid) fs.chownSync(temporary, uid, gid);
      fs.chmodSync(temporary, mode);
      requireUnchanged(path, before);
      fs.renameSync(temporary, path);
    } finally {
      fs.rmSync(temporary, { force: true });
    }
  });
}

/** Those of the paths that git ignores. Without git or a repository, there are none. */
export function ignoredByGit(paths: readonly string[], folder: string): Set<string> {
  if (paths.length === 0) return new Set();
  const ask = (some: readonly string[], cwd: string): string[] | undefined => {
    const { status, stdout } = spawnSync('git', ['check-ignore', '--stdin', '-z'], {
      cwd,
      input: some.join('\0'),
      encoding: 'utf8',
      maxBuffer: Infinity,
    });
    return status === 0 || status === 1 ? stdout.split('\0') : undefined;
  };
  // One path in a submodule makes the whole question fail, and the working folder may itself hold several repositories.
  const inEachFolder = (): string[] =>
    [...new Set(paths.map((path) => dirname(path)))].flatMap(
      (cwd) =>
        ask(
          paths.filter((path) => dirname(path) === cwd),
          cwd,
        ) ?? [],
    );
  return new Set(ask(paths, folder) ?? inEachFolder());
}
