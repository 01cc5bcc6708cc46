import { derived, describe, factory, type Matcher, stringMatcher } from '../../src/core';
import { matcherMatcher } from './matcher-matcher';

/**
 * Matches a matcher by its description.
 *
 * @param description - The whole description, or a matcher.
 * @example
 * ```ts
 * assertThat(between(2, 4), hasDescription('a number between <2> and <4>'));
 * assertThat(anything(), hasDescription('all')); // fails: (description) was "anything", expected "all"
 * ```
 */
export const hasDescription = factory(
  'hasDescription(description)',
  (description: string | Matcher<string>): Matcher<Matcher> => {
    const text = stringMatcher('hasDescription', description);
    return matcherMatcher(
      () => `a matcher whose description is ${describe(text)}`,
      (matcher) => derived('description', describe(matcher), text),
    );
  },
);
