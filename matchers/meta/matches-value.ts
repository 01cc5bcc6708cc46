import { print } from '../../src/description/print';
import { describe } from '../../src/description/string-description';
import { MATCH, MISMATCH } from '../../src/equality/verdict';
import { stringMatcher } from '../../src/matcher/arguments/matcher-arguments';
import { builtIn } from '../../src/matcher/judging/built-in';
import { derived } from '../../src/matcher/judging/derived';
import { check, mismatchText } from '../../src/matcher/judging/evaluate';
import { type Outcome, saying, wrongType } from '../../src/matcher/judging/outcome';
import { isMatcher, type Matcher } from '../../src/matcher/matcher';

/**
 * Matches a matcher that accepts this value. It is for testing your own matchers.
 *
 * @example
 * ```ts
 * assertThat(between(2, 4), matchesValue(3));
 * assertThat(between(2, 4), matchesValue(5)); // fails: rejected it, saying "was <5>"
 * ```
 */
export function matchesValue(value: unknown): Matcher<Matcher> {
  return matcherMatcher(
    () => `a matcher that matches ${print(value)}`,
    (matcher) => {
      const result = check(matcher, value);
      if (result.outcome.verdict === MATCH) return saying(MATCH, () => `matched it, as ${print(matcher)}`);
      return saying(MISMATCH, () => `rejected it, saying ${print(mismatchText(result))}`);
    },
  );
}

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

/**
 * Matches a matcher by its description.
 *
 * @example
 * ```ts
 * assertThat(between(2, 4), hasDescription('a number between <2> and <4>'));
 * assertThat(anything(), hasDescription('all')); // fails: (description) was "anything", expected "all"
 * ```
 */
export function hasDescription(description: string | Matcher<string>): Matcher<Matcher> {
  const text = stringMatcher('hasDescription', description);
  return matcherMatcher(
    () => `a matcher whose description is ${describe(text)}`,
    (matcher) => derived('description', describe(matcher), text),
  );
}

function matcherMatcher(text: () => string, judge: (actual: Matcher) => Outcome): Matcher<Matcher> {
  return builtIn(text, (actual) => (isMatcher(actual) ? judge(actual) : wrongType(actual, 'a matcher')));
}
