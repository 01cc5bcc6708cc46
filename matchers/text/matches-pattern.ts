import { phrase } from '../../src/description/phrase';
import { showExpected } from '../../src/description/printing/print';
import { MATCH } from '../../src/equality/verdict';
import { badArgument } from '../../src/matcher/arguments/plain-arguments';
import { outcomeOf, saying } from '../../src/matcher/judging/outcome';
import type { Matcher } from '../../src/matcher/matcher';
import { factory } from '../../src/shared/factory';
import { brandOf } from '../../src/value/type-of';
import { foundAt, textMatcher } from './text-matcher';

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
    return textMatcher(
      () => phrase`a string matching ${showExpected(own)}`,
      (actual, context) => {
        const index = actual.search(
          context?.ignoresCase && !own.ignoreCase ? new RegExp(own, `${own.flags}i`) : own,
        );
        return index >= 0 ? saying(MATCH, () => foundAt(actual, index)) : outcomeOf(false);
      },
    );
  },
);
