import { readdirSync } from 'node:fs';
import { hasItems, hasSameItemsAs, type Matcher, type ValueOrMatcher } from 'hamcrest-ts';
import { falseIfThrows } from '../../src/shared/call';
import { type DoubtFinder, withDoubt } from '../../src/shared/doubts';
import { factory } from '../../src/shared/factory';
import { matcherOf, wrongArgument } from '../shared/arguments';
import { phrase, printed, shown } from '../shared/phrase';
import { ask } from './file-system';
import { type FilePath, pathMatcher } from './path-matcher';
import { treeOf } from './tree';

/**
 * Matches a directory by the names of its files and folders, at the top level only.
 *
 * @param names - A list of all the names, in any order; or a matcher, which gets the list sorted by code unit.
 * @example
 * ```ts
 * assertThat('.ci', hasDirectoryEntries(['run']));
 * assertThat('.ci', hasDirectoryEntries(isEmpty())); // fails: was ".ci", a directory (entries) was ["run"], expected an empty value
 * ```
 */
export const hasDirectoryEntries = factory(
  { name: 'hasDirectoryEntries', required: ['names'] },
  (names: readonly ValueOrMatcher<string>[] | Matcher<string[]>): Matcher<FilePath> => {
    if (Array.isArray(names) && names.some((name) => typeof name === 'string' && name.includes('/'))) {
      throw wrongArgument(
        'hasDirectoryEntries',
        'names without a slash (for nested files, use hasFileTree)',
        names,
      );
    }
    const matcher = Array.isArray(names)
      ? withDoubt(hasSameItemsAs(names), doubtAboutOtherEntries(names))
      : matcherOf('hasDirectoryEntries', 'a list of names', names, false);
    return pathMatcher(
      () => phrase`a directory whose entries are ${shown(names)}`,
      'cannot judge',
      (path, stats, check) => {
        if (!stats.isDirectory()) return check.cannotJudge('is no directory');
        const entries = ask(() => readdirSync(path).sort());
        if ('code' in entries) return check.cannotJudge(`could not be read (${entries.code})`);
        const nested = namesAPath(matcher) ? nestedPaths(path) : [];
        const all = [...entries.value, ...nested].sort();
        if (
          nested.length > 0 &&
          falseIfThrows(() => matcher.matches(all) !== matcher.matches(entries.value))
        ) {
          return check.cannotJudge(
            'has such a file further down, but entries are only the names at the top: use hasFileTree or pathExists',
          );
        }
        return check.feature('entries', entries.value, matcher);
      },
    );
  },
);

/** A list names all the entries, but it is often meant to name some that must be there, or must not. */
function doubtAboutOtherEntries(names: readonly unknown[]): DoubtFinder {
  return (entries) => {
    if (names.length === 0 || !hasItems(...names).matches(entries)) return undefined;
    return {
      because: phrase`the directory has those among its entries ${shown(entries)}`,
      advice:
        'a list must name every entry. For some of them, write hasItem(…) or hasItems(…) in its place. To mean all of them, write hasSameItemsAs([…]).',
    };
  };
}

/** Whether a string or a RegExp in the matcher has a slash. No name has one, so the user must have meant a path. */
function namesAPath(matcher: Matcher<never>): boolean {
  const description = printed(matcher);
  const strings = description.match(/"(\\.|[^"\\])*"/g) ?? [];
  return description.includes('\\/') || strings.some((text) => text.includes('/'));
}

/** The relative paths of the files and folders below the top level. */
function nestedPaths(root: string): string[] {
  const tree = treeOf('hasDirectoryEntries', root);
  const withFolders = (path: string): string[] =>
    path.split('/').map((_, index, parts) => parts.slice(0, index + 1).join('/'));
  return 'files' in tree
    ? [...new Set([...tree.files.keys()].flatMap((path) => withFolders(path).slice(1)))]
    : [];
}
