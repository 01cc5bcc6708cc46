// The package's entries. `exports` in package.json is the one list of them, which the build, docs and checks all follow.
import { existsSync, readFileSync } from 'node:fs';

const { name: packageName, exports } = JSON.parse(readFileSync('package.json', 'utf8'));

function entryFor(subpath) {
  if (subpath === '.') return { name: 'index', specifier: packageName, source: 'index.ts' };
  const name = subpath.slice(2);
  const places = [`packs/${name}/index.ts`, `integrations/${name}/index.ts`];
  const source = places.find((place) => existsSync(place));
  if (!source) throw new Error(`package.json exports ${subpath}, so add ${places.join(' or ')}.`);
  return { name, specifier: `${packageName}/${name}`, source };
}

/** `name` is that of its files in `dist/` and `api/`. The main entry comes first. */
export const entries = Object.keys(exports)
  .filter((subpath) => !subpath.endsWith('.json'))
  .map(entryFor);
