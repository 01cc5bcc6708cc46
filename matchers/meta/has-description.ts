import { phrase, textOf } from '../../src/description/phrase';
import { descriptionOf } from '../../src/description/printing/print';
import { defineMatcher } from '../../src/matcher/custom/define-matcher';
import type { Matcher } from '../../src/matcher/matcher';
import { factory } from '../../src/shared/factory';
import { stringMatcher } from '../arguments';
import { A_MATCHER } from './a-matcher';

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
  { name: 'hasDescription', required: ['description'] },
  (description: string | Matcher<string>): Matcher<Matcher> => {
    const text = stringMatcher('hasDescription', description);
    return defineMatcher(
      A_MATCHER,
      () => phrase`a matcher whose description is ${descriptionOf(text)}`,
      (matcher, check) => check.feature('description', textOf(descriptionOf(matcher)), text),
    );
  },
);
