// Asserts some facts about this project's lock file, then shows a few failures.
import { readFileSync } from 'node:fs';
import {
  AssertionFailedError,
  assertThat,
  between,
  containsString,
  equalTo,
  everyItem,
  greaterThan,
  hasEntry,
  hasItem,
  hasProperties,
  hasProperty,
  hasSize,
  is,
  matchesPattern,
  not,
  startsWith,
} from 'hamcrest-ts';
import 'hamcrest-ts/colors';

const readLock = () => JSON.parse(readFileSync(new URL('../package-lock.json', import.meta.url), 'utf8'));
const lock = readLock();
const { '': project, ...installed } = lock.packages;
// The workspace of test subjects is in the lock file too, as a folder and as a link to that folder.
const packages = Object.entries(installed)
  .filter(([path, { link }]) => path.startsWith('node_modules/') && !link)
  .map(([, entry]) => entry);

function holds(fact, actual, matcher) {
  assertThat(fact, actual, matcher);
  console.log(`✓ ${fact}`);
}

function fails(reason, actual, matcher) {
  try {
    assertThat(reason, actual, matcher);
  } catch (error) {
    if (!(error instanceof AssertionFailedError)) throw error;
    // On a terminal, the head of the stack is the message in colour.
    return console.log(`\n✗ ${error.stack.slice(`${error.name}: `.length).split(/\n +at /)[0]}`);
  }
  throw new Error(`This was meant to fail: ${reason}`);
}

holds(
  'The lock file is for this project',
  lock,
  hasProperties({ name: 'hamcrest-ts', lockfileVersion: between(2, 3) }),
);
holds(
  `Each of its ${packages.length} packages has a version`,
  packages,
  everyItem(hasProperty('version', matchesPattern(/^\d+\.\d+\.\d+/))),
);
holds('None of them names a registry', packages, not(hasItem(hasProperty('resolved'))));
holds(
  'It builds with TypeScript 6',
  installed,
  hasEntry('node_modules/typescript', hasProperty('version', startsWith('6.'))),
);
holds('It has two dependencies', project.dependencies, hasSize(2));

console.log('\nThese are meant to fail:');
const edited = readLock();
edited.packages['node_modules/jest'].version = '0.0.1';
fails('A number out of range', lock.lockfileVersion, is(greaterThan(3)));
fails('One change in a large value', edited, equalTo(lock));
fails('A misspelt key', project, hasProperty('licence', 'MIT'));
fails('A no-break space', 'MIT\u00a0licence', equalTo('MIT licence'));
fails('A check that would pass by accident elsewhere', project.homepage, not(containsString('http:')));
