import type { Matcher } from '../../src/matcher/matcher';
import { factory } from '../../src/shared/factory';
import { equalAfter } from './equal-after';
import { foldCase } from './text-matcher';

/**
 * Matches the same text in any mix of upper and lower case.
 *
 * @param expected - The whole text.
 * @example
 * ```ts
 * assertThat('Straße', equalToIgnoringCase('STRASSE'));
 * assertThat('Hello', equalToIgnoringCase('help')); // fails: was "Hello"
 * ```
 */
export const equalToIgnoringCase = factory(
  { name: 'equalToIgnoringCase', required: ['expected'] },
  (expected: string): Matcher<string> =>
    equalAfter('equalToIgnoringCase', expected, 'ignoring case', foldCase),
);
