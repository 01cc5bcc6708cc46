// Reads the exports of each entry from its source, for the scripts that document them.
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { entries } from './entries.mjs';

const topic = (title, guide) => ({ topic: title, guide: `docs/${guide}.md` });
const COLLECTIONS = 'guides/objects-and-collections';
const WRITING = topic('Writing matchers', 'guides/custom-matchers');
const TESTING = topic('Testing matchers', 'guides/custom-matchers');

/** The title of each folder's exports, in the order that the docs show them, and the page that teaches them. */
export const TOPICS = {
  assert: topic('Assertions', 'tutorial'),
  logic: topic('Logic', 'tutorial'),
  equality: topic('Equality', COLLECTIONS),
  type: topic('Types', 'types'),
  number: topic('Numbers', 'tutorial'),
  order: topic('Order', 'tutorial'),
  text: topic('Text', 'tutorial'),
  collection: topic('Collections', COLLECTIONS),
  map: topic('Maps', COLLECTIONS),
  object: topic('Objects', COLLECTIONS),
  error: topic('Errors and functions', 'guides/errors'),
  promise: topic('Promises', 'guides/async'),
  mock: topic('Spies', 'guides/spies'),
  meta: TESTING,
  testing: TESTING,
  snapshot: topic('Snapshots', 'guides/snapshots'),
  dom: topic('The DOM', 'guides/components'),
  http: topic('HTTP responses', 'guides/http-api'),
  file: topic('Files', 'guides/files'),
  matcher: WRITING,
  description: WRITING,
  value: WRITING,
  expect: topic('Adapters', 'runners'),
};

const topicOf = (file) => (file.startsWith('assertions/') ? TOPICS.assert : TOPICS[file.split('/')[1]]);

function exportsOf({ source, specifier }) {
  const lines = readFileSync(source, 'utf8').matchAll(/export (?:type )?{([^}]*)} from '(.*)'/g);
  return [...lines].flatMap(([, names, path]) => {
    const file = posix.join(posix.dirname(source), `${path}.ts`);
    return names
      .match(/\w+/g)
      .filter((name) => name !== 'type')
      .map((name) => ({ name, file, specifier, ...topicOf(file) }));
  });
}

export const publicExports = () => entries.flatMap(exportsOf);
