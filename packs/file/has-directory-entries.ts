import { readdirSync } from 'node:fs';
import { hasSameItemsAs, type Matcher, type ValueOrMatcher } from 'hamcrest-ts';
import { factory } from '../../src/shared/factory';
import { matcherOf, shown } from '../shared/arguments';
import { asking, type FilePath, pathMatcher } from './path-matcher';

/**
 * Matches a directory by the names in it, sorted by code unit.
 *
 * @param names - A list of all the names, in any order; or a matcher of the sorted list.
 * @example
 * ```ts
 * assertThat('.ci', hasDirectoryEntries(['run']));
 * assertThat('.ci', hasDirectoryEntries(isEmpty())); // fails: was ".ci", a directory (entries) was ["run"], expected an empty value
 * ```
 */
export const hasDirectoryEntries = factory(
  { name: 'hasDirectoryEntries', required: ['names'] },
  (names: readonly ValueOrMatcher<string>[] | Matcher<string[]>): Matcher<FilePath> => {
    const matcher = Array.isArray(names)
      ? hasSameItemsAs(names)
      : matcherOf('hasDirectoryEntries', 'a list of names', names, false);
    return pathMatcher(
      () => `a directory whose entries are ${shown(names)}`,
      'cannot judge',
      (path, stats, check) => {
        if (!stats.isDirectory()) return check.cannotJudge('is no directory');
        const entries = asking(() => readdirSync(path));
        return 'value' in entries
          ? check.feature('entries', entries.value.sort(), matcher)
          : check.cannotJudge(`could not be read (${entries.code})`);
      },
    );
  },
);
