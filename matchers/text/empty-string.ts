import { defineMatcher } from '../../src/matcher/custom/define-matcher';
import type { Matcher } from '../../src/matcher/matcher';
import { factory } from '../../src/shared/factory';

/**
 * Matches `''`.
 *
 * @example
 * ```ts
 * assertThat('', emptyString());
 * assertThat(' ', emptyString()); // fails: was " "
 * ```
 */
export const emptyString = factory({ name: 'emptyString' }, (): Matcher<string> =>
  defineMatcher('string', 'an empty string', (actual) => actual === ''),
);
