import {
  attempt,
  builtIn,
  byPart,
  checkPart,
  describe,
  factory,
  type Matcher,
  noHolder,
  stringMatcher,
} from '../../src/core';

/**
 * Matches a value by the text that `String(value)` gives.
 *
 * @param text - The whole text, or a matcher.
 * @example
 * ```ts
 * assertThat(new URL('http://h/a'), hasToString(endsWith('/a')));
 * assertThat([1, 2], hasToString('1, 2')); // fails: .toString() was "1,2", expected "1, 2"
 * ```
 */
export const hasToString = factory('hasToString(text)', (text: string | Matcher<string>): Matcher => {
  const matcher = stringMatcher('hasToString', text);
  return builtIn(
    () => `a value whose toString() is ${describe(matcher)}`,
    (actual) =>
      noHolder(actual) ??
      byPart(
        checkPart(
          matcher,
          attempt(() => String(actual)),
          () => '.toString()',
        ),
      ),
  );
});
