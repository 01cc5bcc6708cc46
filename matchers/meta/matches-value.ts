import { check, factory, MATCH, type Matcher, MISMATCH, mismatchText, print, saying } from '../../src/core';
import { matcherMatcher } from './matcher-matcher';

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
export const matchesValue = factory('matchesValue(value)', (value: unknown): Matcher<Matcher> =>
  matcherMatcher(
    () => `a matcher that matches ${print(value)}`,
    (matcher) => {
      const result = check(matcher, value);
      if (result.outcome.verdict === MATCH) return saying(MATCH, () => `matched it, as ${print(matcher)}`);
      return saying(MISMATCH, () => `rejected it, saying ${print(mismatchText(result))}`);
    },
  ),
);
