import { print } from '../../src/description/print';
import { describe } from '../../src/description/string-description';
import { MATCH, MISMATCH } from '../../src/equality/verdict';
import { stringMatcher } from '../../src/matcher/arguments/matcher-arguments';
import { derived } from '../../src/matcher/judging/derived';
import { check, mismatchText } from '../../src/matcher/judging/evaluate';
import { saying } from '../../src/matcher/judging/outcome';
import type { Matcher } from '../../src/matcher/matcher';
import { matcherMatcher } from './matcher-matcher';

/**
 * Matches a matcher that does not accept this value, and if given a text or a matcher, only if its mismatch
 * matches that.
 *
 * @example
 * ```ts
 * assertThat(between(2, 4), failsToMatch(5, 'was <5>'));
 * assertThat(between(2, 4), failsToMatch(3)); // fails: matched it, as a number between <2> and <4>
 * ```
 */
export function failsToMatch(value: unknown, mismatch?: string | Matcher<string>): Matcher<Matcher> {
  const text = mismatch === undefined ? undefined : stringMatcher('failsToMatch', mismatch);
  return matcherMatcher(
    () => `a matcher that fails to match ${print(value)}${text ? `, saying ${describe(text)}` : ''}`,
    (matcher) => {
      const result = check(matcher, value);
      if (result.outcome.verdict === MATCH) return saying(MISMATCH, () => `matched it, as ${print(matcher)}`);
      return text
        ? derived('mismatch', mismatchText(result), text)
        : saying(MATCH, () => `rejected it, saying ${print(mismatchText(result))}`);
    },
  );
}
