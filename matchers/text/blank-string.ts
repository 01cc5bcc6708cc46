import { phrase } from '../../src/description/phrase';
import { around } from '../../src/description/printing/contrast';
import { defineMatcher } from '../../src/matcher/custom/define-matcher';
import type { Matcher } from '../../src/matcher/matcher';
import { factory } from '../../src/shared/factory';

/**
 * Matches a string that is empty or all white space.
 *
 * @example
 * ```ts
 * assertThat(' \n', blankString());
 * assertThat(' a', blankString()); // fails: was " a"
 * ```
 */
export const blankString = factory({ name: 'blankString' }, (): Matcher<string> =>
  defineMatcher('string', 'a blank string', (actual, check) => {
    const index = actual.search(/\S/);
    if (index >= 0) check.found(() => phrase`was ${around(actual, index)}`);
    return index < 0;
  }),
);
