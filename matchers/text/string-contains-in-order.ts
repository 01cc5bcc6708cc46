import { phrase } from '../../src/description/phrase';
import { around } from '../../src/description/printing/contrast';
import { showExpected } from '../../src/description/printing/print';
import { MISMATCH } from '../../src/equality/verdict';
import { requireType } from '../../src/matcher/arguments/plain-arguments';
import { outcomeOf, saying } from '../../src/matcher/judging/outcome';
import type { Matcher } from '../../src/matcher/matcher';
import { variadicFactory } from '../../src/shared/factory';
import { requireSome } from '../arguments';
import { foldCase, textMatcher } from './text-matcher';

/**
 * Matches a string that has each of these texts in it, one after another, with anything between them.
 *
 * @param parts - Each text to look for.
 * @example
 * ```ts
 * assertThat('open, read, close', stringContainsInOrder('open', 'close'));
 * assertThat('close, open', stringContainsInOrder('open', 'close')); // fails: was "close, open", with no "close" from index 11 on
 * ```
 */
export const stringContainsInOrder = variadicFactory<(...parts: string[]) => Matcher<string>>(
  { name: 'stringContainsInOrder', rest: 'parts' },
  (parts) => {
    requireSome('stringContainsInOrder', parts);
    for (const part of parts) {
      requireType('stringContainsInOrder', 'each text as an argument of its own', part, 'string');
    }
    return textMatcher(
      () => phrase`a string containing ${showExpected(parts)} in order`,
      (actual, context) => {
        const asCompared = (text: string): string => (context?.ignoresCase ? foldCase(text) : text);
        let from = 0;
        for (const part of parts) {
          const index = asCompared(actual).indexOf(asCompared(part), from);
          if (index < 0) {
            const where = from > 0 ? ` from index ${from} on` : '';
            return saying(
              MISMATCH,
              () => phrase`was ${around(actual, from)}, with no ${showExpected(part)}${where}`,
            );
          }
          from = index + part.length;
        }
        return outcomeOf(true);
      },
    );
  },
);
