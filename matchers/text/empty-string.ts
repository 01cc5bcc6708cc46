import { defineMatcher, factory, type Matcher } from '../../src/toolkit';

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
