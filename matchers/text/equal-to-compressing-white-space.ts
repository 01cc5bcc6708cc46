import type { Matcher } from '../../src/matcher/matcher';
import { factory } from '../../src/shared/factory';
import { equalAfter } from './equal-after';

/**
 * Matches the same text once the ends are trimmed and each run of white space is one space.
 *
 * @param expected - The whole text.
 * @example
 * ```ts
 * assertThat('  a \n b ', equalToCompressingWhiteSpace('a b'));
 * assertThat('ab', equalToCompressingWhiteSpace('a b')); // fails: was "ab"
 * ```
 */
export const equalToCompressingWhiteSpace = factory(
  { name: 'equalToCompressingWhiteSpace', required: ['expected'] },
  (expected: string): Matcher<string> =>
    equalAfter('equalToCompressingWhiteSpace', expected, 'compressing white space', (text) =>
      // A lone space is left as it is, which spares a replacement for each word.
      text.trim().replace(/\s{2,}|[^\S ]/g, ' '),
    ),
);
