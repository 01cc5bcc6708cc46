import { badArgument } from '../../src/matcher/arguments/plain-arguments';
import { defineMatcher } from '../../src/matcher/custom/define-matcher';
import type { Matcher } from '../../src/matcher/matcher';
import { factory } from '../../src/shared/factory';
import { brandOf } from '../../src/value/type-of';
import { foundAt } from './text-matcher';

/**
 * Matches a string in which the pattern is found. Anchor it with `^` and `$` to match the whole string.
 * It neither reads nor moves `lastIndex`.
 *
 * @param pattern - The RegExp to search with.
 * @example
 * ```ts
 * assertThat('order 66', matchesPattern(/\d+/));
 * assertThat('order 66', matchesPattern(/^\d+$/)); // fails: was "order 66"
 * ```
 */
export const matchesPattern = factory(
  { name: 'matchesPattern', required: ['pattern'] },
  (pattern: RegExp): Matcher<string> => {
    if (brandOf(pattern) !== 'RegExp') {
      throw badArgument('matchesPattern', 'a RegExp (for plain text, use containsString)', pattern);
    }
    const own = new RegExp(pattern.source, pattern.flags);
    return defineMatcher(
      'string',
      (description) => description.appendText('a string matching ').appendValue(own),
      (actual, check) => {
        const index = actual.search(own);
        if (index >= 0) check.found(() => foundAt(actual, index));
        return index >= 0;
      },
    );
  },
);
