import {
  around,
  codePoints,
  commonPrefix,
  isLong,
  MATCH,
  type Matcher,
  MISMATCH,
  print,
  readSwitch,
  requireType,
  saying,
} from '../../src/core';
import { foldCase, foundAt, textMatcher } from './text-matcher';

/** Where a part of a string is, or -1; and if it is not there, where the longest start of it is. */
interface Search {
  find(text: string, part: string): number;
  near(text: string, part: string): number;
}

export function substring(
  caller: string,
  relation: string,
  part: string,
  options: object | undefined,
  search: Search,
): Matcher<string> {
  requireType(caller, 'the text to look for', part, 'string');
  const ignoreCase = readSwitch(caller, options, 'ignoreCase');
  const wanted = ignoreCase ? foldCase(part) : part;
  return textMatcher(
    () => `a string ${relation} ${print(part)}${ignoreCase ? ', ignoring case' : ''}`,
    (actual) => {
      const text = ignoreCase ? foldCase(actual) : actual;
      const index = search.find(text, wanted);
      if (index >= 0) return saying(MATCH, () => foundAt(actual, index));
      return {
        verdict: MISMATCH,
        explain(report) {
          const start = search.near(text, wanted);
          const shared = commonPrefix(text.slice(start), wanted);
          const at = start + shared;
          const where =
            isLong(actual) || isLong(part)
              ? `, which parts from it at index ${at}, where ${around(part, shared)} was wanted`
              : '';
          const note =
            at < text.length && (shared > 0 || text.startsWith(wanted.slice(1), start + 1))
              ? codePoints(text, at, wanted, shared)
              : '';
          report.found(
            () =>
              shared > 2
                ? `was ${around(actual, at)}${where}${note}`
                : `was ${at > 0 ? around(actual, at) : print(actual)}${note}`,
            1 - shared / (wanted.length + 1),
          );
        },
      };
    },
  );
}
