import { builtIn } from '../../src/matcher/judging/built-in';
import { type Outcome, wrongType } from '../../src/matcher/judging/outcome';
import { isMatcher, type Matcher } from '../../src/matcher/matcher';

export function matcherMatcher(text: () => string, judge: (actual: Matcher) => Outcome): Matcher<Matcher> {
  return builtIn(text, (actual) => (isMatcher(actual) ? judge(actual) : wrongType(actual, 'a matcher')));
}
