import { print } from '../../src/description/print';
import { MATCH } from '../../src/equality/verdict';
import { requireType } from '../../src/matcher/arguments/plain-arguments';
import { saying } from '../../src/matcher/judging/outcome';
import type { Matcher } from '../../src/matcher/matcher';
import { missingText } from '../../src/matcher/operations/text';
import { readSwitch } from '../arguments';
import { foldCase, foundAt, textMatcher } from './text-matcher';

interface Search {
  /** The index of a part in a text, or -1. */
  find(text: string, part: string): number;
  /** For a part that is not there, the index at which the longest start of it is. */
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
      return missingText({ actual, part, text, wanted, search });
    },
  );
}
