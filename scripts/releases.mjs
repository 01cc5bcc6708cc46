// The released versions, built from the git history.
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { buildSync } from 'esbuild';

export const RELEASES = { '0.1.0': 'adb9089', '0.2.0': 'c734c32', '0.3.0': '46c77a2', '0.4.0': 'ce746f3' };

const root = join(import.meta.dirname, '..');

/** Unpacks a release into a folder inside the project, where it finds the packages that it needs. */
export function checkOut(version) {
  const folder = join(root, '.cache/releases', version);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const input = execFileSync('git', ['archive', RELEASES[version]], { cwd: root, maxBuffer: 1e8 });
  execFileSync('tar', ['-x', '-C', folder], { input });
  return folder;
}

/** The main entry of a release. */
export function loadRelease(version) {
  const folder = checkOut(version);
  const outfile = join(folder, 'index.cjs');
  buildSync({
    entryPoints: [join(folder, 'index.ts')],
    outfile,
    bundle: true,
    format: 'cjs',
    target: 'es2022',
  });
  return createRequire(import.meta.url)(outfile);
}
