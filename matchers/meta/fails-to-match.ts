import {
  check,
  derived,
  describe,
  factory,
  MATCH,
  type Matcher,
  MISMATCH,
  mismatchText,
  print,
  saying,
  stringMatcher,
} from '../../src/core';
import { matcherMatcher } from './matcher-matcher';

/**
 * Matches a matcher that does not accept this value, and if given a text or a matcher, only if its mismatch
 * matches that.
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
  'failsToMatch(value, mismatch?)',
  (value: unknown, mismatch?: string | Matcher<string>): Matcher<Matcher> => {
    const text = mismatch === undefined ? undefined : stringMatcher('failsToMatch', mismatch);
    return matcherMatcher(
      () => `a matcher that fails to match ${print(value)}${text ? `, saying ${describe(text)}` : ''}`,
      (matcher) => {
        const result = check(matcher, value);
        if (result.outcome.verdict === MATCH) {
          return saying(MISMATCH, () => `matched it, as ${print(matcher)}`);
        }
        return text
          ? derived('mismatch', mismatchText(result), text)
          : saying(MATCH, () => `rejected it, saying ${print(mismatchText(result))}`);
      },
    );
  },
);
