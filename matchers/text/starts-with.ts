import type { Matcher } from '../../src/matcher/matcher';
import { factory } from '../../src/shared/factory';
import { substring } from './substring';

/**
 * Matches a string that begins with this text.
 *
 * @param start - The text to begin with.
 * @param options - `{ ignoreCase: true }` compares in any mix of upper and lower case.
 * @example
 * ```ts
 * assertThat('https://example.org', startsWith('https:'));
 * assertThat('ftp://example.org', startsWith('https:')); // fails: was "ftp://example.org"
 * ```
 */
export const startsWith = factory(
  { name: 'startsWith', required: ['start'], optional: ['options'] },
  (start: string, options?: { ignoreCase?: boolean }): Matcher<string> =>
    substring('startsWith', 'starting with', start, options, {
      find: (text, wanted) => (text.startsWith(wanted) ? 0 : -1),
      near: () => 0,
    }),
);
