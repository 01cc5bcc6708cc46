import { phrase } from '../../src/description/phrase';
import { descriptionOf, showExpected } from '../../src/description/printing/print';
import { defineMatcher } from '../../src/matcher/custom/define-matcher';
import { rejectionOf } from '../../src/matcher/judging/evaluate';
import type { Matcher } from '../../src/matcher/matcher';
import { factory } from '../../src/shared/factory';
import { stringMatcher } from '../arguments';
import { A_MATCHER, verdictInWords } from './a-matcher';

/**
 * Matches a matcher that does not accept this value. If a text or a matcher is given, the words of the mismatch
 * must match it. It does not tell a mismatch from a value that the matcher *cannot judge*. For that, give it `not(matcher)` too,
 * or use `assertMatcherContract`.
 *
 * @param value - The value to try the matcher on.
 * @param mismatch - The whole of what follows "but:", or a matcher.
 * @example
 * ```ts
 * assertThat(between(2, 4), failsToMatch(5, 'was <5>'));
 * assertThat(between(2, 4), failsToMatch(3)); // fails: matched it, as a number between <2> and <4>
 * ```
 */
export const failsToMatch = factory(
  { name: 'failsToMatch', required: ['value'], optional: ['mismatch'], takesFunction: true },
  (value: unknown, mismatch?: string | Matcher<string>): Matcher<Matcher> => {
    const text = mismatch === undefined ? undefined : stringMatcher('failsToMatch', mismatch);
    return defineMatcher(
      A_MATCHER,
      () =>
        phrase`a matcher that fails to match ${showExpected(value)}${text ? phrase`, saying ${descriptionOf(text)}` : ''}`,
      (matcher, check) => {
        const rejection = rejectionOf(matcher, value);
        if (rejection && text) return check.feature('mismatch', rejection(), text);
        check.found(() => verdictInWords(matcher, rejection));
        return !!rejection;
      },
    );
  },
);
