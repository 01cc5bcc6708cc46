import { builtIn, isMatcher, type Matcher, type Outcome, wrongType } from '../../src/core';

export function matcherMatcher(text: () => string, judge: (actual: Matcher) => Outcome): Matcher<Matcher> {
  return builtIn(text, (actual) => (isMatcher(actual) ? judge(actual) : wrongType(actual, 'a matcher')));
}
