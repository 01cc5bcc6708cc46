import { describe } from '../../src/description/string-description';
import { stringMatcher } from '../../src/matcher/arguments/matcher-arguments';
import { derived } from '../../src/matcher/judging/derived';
import type { Matcher } from '../../src/matcher/matcher';
import { matcherMatcher } from './matcher-matcher';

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
