import { phrase } from '../../src/description/phrase';
import { showExpected } from '../../src/description/printing/print';
import { defineMatcher } from '../../src/matcher/custom/define-matcher';
import { rejectionOf } from '../../src/matcher/judging/evaluate';
import type { Matcher } from '../../src/matcher/matcher';
import { factory } from '../../src/shared/factory';
import { A_MATCHER, verdictInWords } from './a-matcher';

/**
 * Matches a matcher that accepts this value. It is for testing your own matchers.
 *
 * @param value - The value to try the matcher on.
 * @example
 * ```ts
 * assertThat(between(2, 4), matchesValue(3));
 * assertThat(between(2, 4), matchesValue(5)); // fails: rejected it, saying "was <5>"
 * ```
 */
export const matchesValue = factory(
  { name: 'matchesValue', required: ['value'], takesFunction: true },
  (value: unknown): Matcher<Matcher> =>
    defineMatcher(
      A_MATCHER,
      () => phrase`a matcher that matches ${showExpected(value)}`,
      (matcher, check) => {
        const rejection = rejectionOf(matcher, value);
        check.found(() => verdictInWords(matcher, rejection));
        return !rejection;
      },
    ),
);
