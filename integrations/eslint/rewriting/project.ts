import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

/** What the nearest `package.json` says about a file. */
export interface Project {
  /** The packages that it depends on, and the words of its `test` script. */
  readonly names: readonly string[];
  /** Whether Node takes a `.js` file there for CommonJS. */
  readonly isCommonJs: boolean;
}

interface Manifest {
  type?: string;
  scripts?: { test?: string };
  dependencies?: object;
  devDependencies?: object;
}

const NO_PROJECT: Project = { names: [], isCommonJs: false };

/** Code that is in no file has a name such as `<input>`, and belongs to no project. */
export function projectOf(filename: string, cwd: string): Project {
  if (filename.startsWith('<')) return NO_PROJECT;
  for (let folder = dirname(resolve(cwd, filename)); ; folder = dirname(folder)) {
    const path = join(folder, 'package.json');
    if (existsSync(path)) return projectAt(path);
    if (dirname(folder) === folder) return NO_PROJECT;
  }
}

function projectAt(path: string): Project {
  let manifest: Manifest;
  try {
    // Some editors on Windows start a file with a byte-order mark, which `trim` removes.
    manifest = JSON.parse(readFileSync(path, 'utf8').trim()) as Manifest;
  } catch (error) {
    throw new Error(
      `${path} is not valid JSON, so prefer-assert-that cannot tell the runner. Correct that file.`,
      { cause: error },
    );
  }
  const { type, scripts, dependencies, devDependencies } = manifest;
  return {
    names: [...Object.keys({ ...dependencies, ...devDependencies }), ...(scripts?.test?.split(/\s+/) ?? [])],
    isCommonJs: type !== 'module',
  };
}
