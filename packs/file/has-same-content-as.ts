import { Buffer } from 'node:buffer';
import { readFileSync, readlinkSync, statSync } from 'node:fs';
import { type Check, type Description, equalTo, type Matcher } from 'hamcrest-ts';
import { factory } from '../../src/shared/factory';
import { wrongArgument } from '../shared/arguments';
import { later, phrase, printed, shown } from '../shared/phrase';
import { ask, kindOf, meansMissing, readBytes, refuseSpecialFile } from './file-system';
import { textIn } from './file-text';
import { missingWords } from './missing-path';
import { type FilePath, pathMatcher, pathOf } from './path-matcher';
import { checkNames, reportFile, type TreeFile, treeOf } from './tree';

const CALLER = 'hasSameContentAs';

/**
 * Matches a file with the same bytes as another, or a directory with the same files at any depth. Empty folders do not
 * count. A difference in text is shown line by line.
 *
 * @param path - The file or directory that has the expected content.
 * @example
 * ```ts
 * assertThat('.ci', hasSameContentAs('docs/../.ci'));
 * assertThat('LICENSE', hasSameContentAs('.ci')); // fails: was "LICENSE", a file, but ".ci" is a directory
 * ```
 */
export const hasSameContentAs = factory(
  { name: 'hasSameContentAs', required: ['path'] },
  (path: FilePath): Matcher<FilePath> => {
    const expected = pathOf(path);
    if (expected === undefined) throw wrongArgument(CALLER, 'a path or a file: URL', path);
    return pathMatcher(
      () => phrase`the same content as ${shown(expected)}`,
      'cannot judge',
      (actual, stats, check) => {
        const other = ask(() => statSync(expected));
        if ('code' in other) {
          const why = meansMissing(other.code)
            ? missingWords(expected)
            : `could not be looked at (${other.code})`;
          return check.cannotJudge(phrase`the expected path ${why}`);
        }
        refuseSpecialFile(CALLER, actual, stats);
        refuseSpecialFile(CALLER, expected, other.value);
        if (stats.isFile() !== other.value.isFile()) {
          check.found(
            later(
              () =>
                phrase`was ${shown(actual)}, ${kindOf(stats)}, but ${shown(expected)} is ${kindOf(other.value)}`,
            ),
          );
          return false;
        }
        if (stats.isDirectory()) return checkTrees(check, actual, expected);
        return checkPair(
          check,
          'content',
          { path: actual, size: stats.size },
          { path: expected, size: other.value.size },
        );
      },
    );
  },
);

function checkTrees(check: Check, actualRoot: string, expectedRoot: string): boolean {
  const [actual, expected] = [treeOf(CALLER, actualRoot), treeOf(CALLER, expectedRoot)];
  if ('trouble' in actual) return check.cannotJudge(actual.trouble);
  if ('trouble' in expected) return check.cannotJudge(expected.trouble);
  let isSame = checkNames(check, actual.files, expected.files);
  for (const [name, wanted] of expected.files) {
    const file = actual.files.get(name);
    if (file && !checkPair(check, name, file, wanted)) isSame = false;
  }
  return isSame;
}

/** No content is kept after this returns. If a message shows the difference, it reads the two files again. */
function checkPair(check: Check, name: string, actual: TreeFile, expected: TreeFile): boolean {
  if (actual.size === undefined || expected.size === undefined) {
    const [found, wanted] = [actual, expected].map(({ path, size }) =>
      size === undefined ? `a broken link to ${printed(readlinkSync(path))}` : 'a file',
    );
    return (
      found === wanted ||
      reportFile(
        check,
        name,
        () => `was ${found}`,
        () => wanted,
      )
    );
  }
  const [one, other] = [
    readBytes(CALLER, actual.path, actual.size),
    readBytes(CALLER, expected.path, expected.size),
  ];
  if ('code' in one) return check.cannotJudge(`could not read ${printed(actual.path)} (${one.code})`);
  if ('code' in other) return check.cannotJudge(`could not read ${printed(expected.path)} (${other.code})`);
  return (
    Buffer.compare(one.value, other.value) === 0 || reportDifference(check, name, actual.path, expected.path)
  );
}

function reportDifference(check: Check, name: string, actual: string, expected: string): false {
  let difference: Difference | undefined;
  const read = (): Difference => (difference ??= differenceOf(readFileSync(actual), readFileSync(expected)));
  // The files are read again only if the failure is explained.
  check.feature(name, name, {
    matches: () => false,
    describeTo: (description) => read().describeWanted(description),
    describeMismatch: (_name, description) => read().describeFound(description),
  } satisfies Matcher);
  return false;
}

interface Difference {
  describeFound(description: Description): void;
  describeWanted(description: Description): void;
}

function differenceOf(actual: Uint8Array, expected: Uint8Array): Difference {
  const [text, expectedText] = [textIn(actual), textIn(expected)];
  if (text !== undefined && text === expectedText) {
    return inWords('had the same text, but another encoding or byte-order mark', 'the same bytes');
  }
  if (text !== undefined && expectedText !== undefined) {
    return {
      describeFound: (description) => equalTo(expectedText).describeMismatch(text, description),
      describeWanted: (description) => description.appendValue(expectedText),
    };
  }
  const index = actual.findIndex((byte, at) => byte !== expected[at]);
  return inWords(
    `had ${actual.length} bytes, and first differed at index ${index < 0 ? actual.length : index}`,
    `the same ${expected.length} bytes`,
  );
}

function inWords(found: string, wanted: string): Difference {
  return {
    describeFound: (description) => description.appendText(found),
    describeWanted: (description) => description.appendText(wanted),
  };
}
