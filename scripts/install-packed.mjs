// Packs the current build, and installs the tarball in the folder that is given. What is measured there is what a user
// gets. Inside the project, a tool may follow `paths` in tsconfig.json and take the source instead.
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join, resolve } from 'node:path';

const folder = resolve(process.argv[2]);
const npm = (...args) => execFileSync('npm', [...args, '--ignore-scripts'], { encoding: 'utf8' });

const [{ filename }] = JSON.parse(npm('pack', '--json', '--pack-destination', folder));
const tarball = join(folder, filename);
npm('install', '--prefix', folder, '--no-save', '--prefer-offline', tarball);
rmSync(tarball);
