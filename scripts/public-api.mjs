// Reads the exports of `index.ts` from the source, for the scripts that document them.
import { readFileSync } from 'node:fs';

/** The title of each folder's exports, in the order that the docs show them. */
export const TOPICS = {
  assert: 'Assertions',
  logic: 'Logic',
  equality: 'Equality',
  type: 'Types',
  number: 'Numbers',
  order: 'Order',
  text: 'Text',
  collection: 'Collections',
  map: 'Maps',
  object: 'Objects',
  error: 'Errors and functions',
  promise: 'Promises',
  mock: 'Spies',
  meta: 'Testing matchers',
  matcher: 'Writing matchers',
  description: 'Writing matchers',
};

export function publicExports() {
  const lines = readFileSync('index.ts', 'utf8').matchAll(
    /export (?:type )?{([^}]*)} from '\.\/(\w+\/(\w+)\/[\w-]+)'/g,
  );
  return [...lines].flatMap(([, names, path, folder]) =>
    names
      .match(/\w+/g)
      .filter((name) => name !== 'type')
      .map((name) => ({ name, file: `${path}.ts`, topic: TOPICS[folder] })),
  );
}
