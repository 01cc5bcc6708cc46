import {
  codePoints,
  commonPrefix,
  derivedStep,
  explainText,
  isLong,
  MATCHED,
  type Matcher,
  MISMATCH,
  print,
  requireType,
  textDistance,
} from '../../src/core';
import { textMatcher } from './text-matcher';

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
      if (text === wanted) return MATCHED;
      return {
        verdict: MISMATCH,
        explain(report) {
          if (isLong(text) || isLong(wanted)) explainText(text, wanted, report.at(derivedStep(how)));
          else {
            report.found(
              () => `was ${print(actual)}${codePoints(text, commonPrefix(text, wanted), wanted)}`,
              textDistance(text, wanted),
            );
          }
        },
      };
    },
  );
}
