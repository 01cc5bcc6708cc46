import { lstatSync, readlinkSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Matcher } from 'hamcrest-ts';
import { factory } from '../../src/shared/factory';
import { type ExpectedText, optionalText } from '../shared/arguments';
import { phrase, shown } from '../shared/phrase';
import { type FilePath, pathMatcher } from './path-matcher';

/**
 * Matches the path of a symbolic link, even a broken one. If a target is given, the link's own text must match it.
 *
 * @param target - The whole target as the link has it, a RegExp that searches, or a matcher.
 * @example
 * ```ts
 * assertThat('node_modules/.bin/tsc', isSymbolicLink('../typescript/bin/tsc'));
 * assertThat('package.json', isSymbolicLink()); // fails: was "package.json", a file
 * ```
 */
export const isSymbolicLink = factory(
  { name: 'isSymbolicLink', optional: ['target'] },
  (...target: [target?: ExpectedText]): Matcher<FilePath> => {
    const matcher = optionalText('isSymbolicLink', target);
    return pathMatcher(
      () => phrase`a symbolic link${matcher ? phrase` to ${shown(matcher)}` : ''}`,
      'mismatch',
      (path, stats, check) => {
        if (!stats.isSymbolicLink() || !matcher) return stats.isSymbolicLink();
        const text = readlinkSync(withoutEndSlash(path));
        const absolute = (one: string): string => resolve(dirname(path), one);
        const [given] = target;
        if (typeof given === 'string' && given !== text && absolute(given) === absolute(text)) {
          return check.cannotJudge(
            phrase`leads to that place, but has it as ${shown(text)}: expect that text`,
          );
        }
        return check.feature('target', text, matcher);
      },
      (path) => lstatSync(withoutEndSlash(path)),
    );
  },
);

/** With a slash at its end, a path means the directory that the link leads to. */
function withoutEndSlash(path: string): string {
  return path.replace(/(?<=[^/])\/+$/, '');
}
