import {
  around,
  AT_A_GLANCE,
  codePoints,
  commonPrefix,
  MATCH,
  type Matcher,
  MISMATCH,
  NORMALISATION,
  print,
  quote,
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
          const distance = 1 - shared / (wanted.length + 1);
          const note = (): string => {
            if (search.find(text.normalize(), wanted.normalize()) >= 0) return NORMALISATION;
            const isNear = at < text.length && (shared > 0 || text.startsWith(wanted.slice(1), start + 1));
            return isNear ? codePoints(text, at, wanted, shared) : '';
          };
          if (shared > 2 && Math.max(actual.length, part.length) > AT_A_GLANCE) {
            // This says what was wanted, so the whole of it need not follow.
            const rest = (): string => quote(part, AT_A_GLANCE / 2, shared);
            report.add(
              () =>
                `was ${around(actual, at)}, which parts from it at index ${at}, where ${rest()} was wanted${note()}`,
              distance,
            );
          } else {
            const say = (): string =>
              `was ${shared > 2 || at > 0 ? around(actual, at) : print(actual)}${note()}`;
            if (part.length > AT_A_GLANCE) {
              report.add(() => `${say()}, which parts from it at its start`, distance);
            } else report.found(say, distance);
          }
        },
      };
    },
  );
}
