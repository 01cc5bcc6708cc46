import type { Check, Matcher } from 'hamcrest-ts';
import { factory } from '../../src/shared/factory';
import {
  type ExpectedText,
  isAnything,
  isObjectWithKeys,
  isAnyMatcher,
  textOf,
  wrongArgument,
} from '../shared/arguments';
import { phrase, shown } from '../shared/phrase';
import { readBytes } from './file-system';
import { type Advice, checkText } from './file-text';
import { type FilePath, pathMatcher } from './path-matcher';
import { checkNames, reportFile, type TreeFile, treeOf } from './tree';

const ADVICE: Advice = {
  forEncoding: 'expect anything() here, and check it with hasFileBytes or hasFileText',
  forLineEnds: 'write them in the expected text, or use a RegExp with \\r?\\n',
};

/**
 * Matches a directory that has exactly these files, at any depth, each with this text. Empty folders do not count.
 *
 * @param files - For each relative path, written with `/`: the whole text, a RegExp that searches, or a matcher. With
 * `anything()`, the file only has to exist, and need not be text.
 * @example
 * ```ts
 * assertThat('.ci', hasFileTree({ run: /npm test/ }));
 * assertThat('.ci', hasFileTree({ run: anything(), 'lib/a.sh': '' })); // fails: was ".ci", a directory (lib/a.sh) was missing, expected a file
 * ```
 */
export const hasFileTree = factory(
  { name: 'hasFileTree', required: ['files'] },
  (files: Readonly<Record<string, ExpectedText>>): Matcher<FilePath> => {
    const expected = matchersByName(files);
    return pathMatcher(
      () => phrase`a directory with exactly the files ${shown(files)}`,
      'cannot judge',
      (path, stats, check) => {
        if (!stats.isDirectory()) return check.cannotJudge('is no directory');
        const tree = treeOf('hasFileTree', path);
        if ('trouble' in tree) return check.cannotJudge(tree.trouble);
        let isSame = checkNames(check, tree.files, expected);
        for (const [name, matcher] of expected) {
          const file = tree.files.get(name);
          if (file && !checkFile(check, name, file, matcher)) isSame = false;
        }
        return isSame;
      },
    );
  },
);

function matchersByName(files: unknown): Map<string, Matcher<never>> {
  const isRecord = Object.prototype.toString.call(files) === '[object Object]' && !isAnyMatcher(files);
  if (!isRecord) {
    throw wrongArgument('hasFileTree', "the text of each file, as in { 'src/a.txt': 'Hello' }", files);
  }
  return new Map(
    Object.entries(files as object).map(([name, text]) => {
      if (name.split('/').some((part) => /^\.{0,2}$|\\/.test(part))) {
        throw wrongArgument(
          'hasFileTree',
          "the relative path of a file, written with / as in 'src/a.txt'",
          name,
        );
      }
      if (isObjectWithKeys(text)) {
        throw wrongArgument('hasFileTree', `a whole path for each file, as in '${name}/a.txt'`, {
          [name]: text,
        });
      }
      return [name, textOf('hasFileTree', text)];
    }),
  );
}

function checkFile(check: Check, name: string, { path, size }: TreeFile, matcher: Matcher<never>): boolean {
  if (size === undefined) {
    return reportFile(
      check,
      name,
      () => 'was a broken link',
      () => 'a file',
    );
  }
  if (isAnything(matcher)) return true;
  const bytes = readBytes('hasFileTree', path, size);
  if ('code' in bytes) return check.cannotJudge(`(${name}) could not be read (${bytes.code})`);
  return checkText(check, { name, bytes: bytes.value }, matcher, {}, ADVICE);
}
