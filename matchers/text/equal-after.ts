import { print } from '../../src/description/print';
import { requireType } from '../../src/matcher/arguments/plain-arguments';
import { outcomeOf } from '../../src/matcher/judging/outcome';
import type { Matcher } from '../../src/matcher/matcher';
import { unequalText } from '../../src/matcher/operations/text';
import { textMatcher } from './text-matcher';

/** A matcher of the strings that equal `expected` once both are normalised. `how` says that in words. */
export function equalAfter(
  caller: string,
  expected: string,
  how: string,
  normalise: (text: string) => string,
): Matcher<string> {
  requireType(caller, 'the expected text', expected, 'string');
  const wanted = normalise(expected);
  return textMatcher(
    () => `${print(expected)}, ${how}`,
    (actual) => {
      const text = normalise(actual);
      return text === wanted ? outcomeOf(true) : unequalText(actual, text, wanted, how);
    },
  );
}
