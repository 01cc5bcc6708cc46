import { derivedStep } from '../../src/description/findings/path';
import { phrase } from '../../src/description/phrase';
import { codePoints, commonPrefix, isLong, textDistance } from '../../src/description/printing/contrast';
import { showActual, showExpected } from '../../src/description/printing/print';
import { explainText } from '../../src/equality/explaining/explain-text';
import { MISMATCH } from '../../src/equality/verdict';
import { requireType } from '../../src/matcher/arguments/plain-arguments';
import { type Outcome, outcomeOf } from '../../src/matcher/judging/outcome';
import type { Matcher } from '../../src/matcher/matcher';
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
    () => phrase`${showExpected(expected)}, ${how}`,
    (actual) => {
      const text = normalise(actual);
      return text === wanted ? outcomeOf(true) : unequalText(actual, text, wanted, how);
    },
  );
}

/** The mismatch of a string that still differs from the expected string after both were normalised in the way `how` names. */
function unequalText(actual: string, text: string, wanted: string, how: string): Outcome {
  return {
    verdict: MISMATCH,
    explain(report) {
      if (isLong(text) || isLong(wanted)) return explainText(text, wanted, report.at(derivedStep(how)));
      report.found(
        () => phrase`was ${showActual(actual)}${codePoints(text, commonPrefix(text, wanted), wanted)}`,
        textDistance(text, wanted),
      );
    },
  };
}
