import * as f from '../../../packs/file';
import { refuses, row } from './row';

// Of this project's own files. The tests in `test/packs` use temporary folders.
const [FILE, FOLDER] = ['.prettierrc.json', '.ci'];
const NO_PATH = [5, 'was <5> (a number, not a path or a file: URL)'];
const NO_FILE = (words) => [FOLDER, `was ".ci", a directory | ${words}`];

export const file = {
  pathExists: [
    row(f.pathExists(), 'a path that exists', {
      match: [[FOLDER, 'was ".ci", a directory']],
      mismatch: [
        [
          '.ci/rnu/a',
          `was ".ci/rnu/a", which does not exist: "${process.cwd()}/.ci" has no "rnu" (there is "run")`,
        ],
      ],
      unjudged: [NO_PATH],
    }),
  ],
  isFile: [
    row(f.isFile(), 'a file', {
      match: [[FILE, `was "${FILE}", a file`]],
      mismatch: [[FOLDER, 'was ".ci", a directory']],
    }),
  ],
  isDirectory: [
    row(f.isDirectory(), 'a directory', { mismatch: [[FILE, `was "${FILE}", a file`]], unjudged: [NO_PATH] }),
  ],
  hasFileSize: [
    row(f.hasFileSize(0), 'a file whose size is <0>', { unjudged: [NO_FILE('is no file')] }),
    refuses(() => f.hasFileSize('1'), TypeError, 'a whole number'),
  ],
  hasFileText: [
    row(f.hasFileText('a'), 'a file whose text is "a"', { unjudged: [NO_FILE('has no content to read')] }),
    refuses(() => f.hasFileText('a', { encodng: 'latin1' }), TypeError, 'options of the form'),
    refuses(() => f.hasFileText('a', { encoding: 'hex' }), TypeError, 'an encoding'),
  ],
  hasFileBytes: [
    row(f.hasFileBytes([1]), 'a file whose bytes are Uint8Array [1]', {
      unjudged: [NO_FILE('has no content to read')],
    }),
    refuses(() => f.hasFileBytes('a'), TypeError, 'a Uint8Array'),
  ],
  hasFileTree: [
    row(f.hasFileTree({ 'a/b': '' }), 'a directory with exactly the files { "a/b": "" }', {
      mismatch: [
        [
          FOLDER,
          'was ".ci", a directory | (a/b) was missing, expected a file | (run) was there, expected no such file',
        ],
      ],
      unjudged: [[FILE, `was "${FILE}", a file | is no directory`]],
    }),
    refuses(() => f.hasFileTree(['a']), TypeError, 'the text of each file'),
    refuses(() => f.hasFileTree({ '../a': '' }), TypeError, 'the relative path of a file'),
    refuses(() => f.hasFileTree({ src: { a: '' } }), TypeError, "as in 'src/a.txt'"),
  ],
  hasSameContentAs: [
    row(f.hasSameContentAs(FOLDER), 'the same content as ".ci"', {
      match: [[FOLDER, 'was ".ci", a directory']],
      mismatch: [[FILE, `was "${FILE}", a file, but ".ci" is a directory`]],
    }),
    refuses(() => f.hasSameContentAs(5), TypeError, 'a path or a file: URL'),
  ],
  isSymbolicLink: [
    row(f.isSymbolicLink(), 'a symbolic link', {
      mismatch: [[FILE, `was "${FILE}", a file`]],
      unjudged: [NO_PATH],
    }),
  ],
  hasDirectoryEntries: [
    row(f.hasDirectoryEntries([]), 'a directory whose entries are []', {
      mismatch: [[FOLDER, 'was ".ci", a directory | (entries)[0] "run" was not expected']],
    }),
    refuses(() => f.hasDirectoryEntries('a'), TypeError, 'a list of names'),
  ],
};
