import { around, builtIn, type Matcher, type Outcome, wrongType } from '../../src/core';

/** A matcher of strings, which cannot judge anything else. */
export function textMatcher(text: () => string, judge: (actual: string) => Outcome): Matcher<string> {
  return builtIn(text, (actual) =>
    typeof actual === 'string' ? judge(actual) : wrongType(actual, 'a string', 'isString()'),
  );
}

/** Through upper case, where neither the final sigma nor ß has a form of its own. */
export function foldCase(text: string): string {
  return text.toLowerCase().toUpperCase();
}

/** The words for a match at an index, which `not` will point to. */
export function foundAt(actual: string, index: number): string {
  return `was ${around(actual, index)} (found at index ${index})`;
}
