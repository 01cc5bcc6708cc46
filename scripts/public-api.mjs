// Reads the exports of each entry from its source, for the scripts that document them.
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { entries } from './entries.mjs';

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
  testing: 'Testing matchers',
  snapshot: 'Snapshots',
  dom: 'The DOM',
  http: 'HTTP responses',
  file: 'Files',
  matcher: 'Writing matchers',
  description: 'Writing matchers',
  value: 'Writing matchers',
  expect: 'Adapters',
};

const topicOf = (file) => (file.startsWith('assertions/') ? TOPICS.assert : TOPICS[file.split('/')[1]]);

function exportsOf({ source, specifier }) {
  const lines = readFileSync(source, 'utf8').matchAll(/export (?:type )?{([^}]*)} from '(.*)'/g);
  return [...lines].flatMap(([, names, path]) => {
    const file = posix.join(posix.dirname(source), `${path}.ts`);
    return names
      .match(/\w+/g)
      .filter((name) => name !== 'type')
      .map((name) => ({ name, file, specifier, topic: topicOf(file) }));
  });
}

export const publicExports = () => entries.flatMap(exportsOf);
