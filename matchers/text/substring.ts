import { phrase } from '../../src/description/phrase';
import { showExpected } from '../../src/description/printing/print';
import { MATCH } from '../../src/equality/verdict';
import { requireType } from '../../src/matcher/arguments/plain-arguments';
import { saying } from '../../src/matcher/judging/outcome';
import type { Matcher } from '../../src/matcher/matcher';
import { readSwitch } from '../arguments';
import { missingText, type Search } from './missing-text';
import { foldCase, foundAt, textMatcher } from './text-matcher';

export function substring(
  caller: string,
  relation: string,
  part: string,
  options: object | undefined,
  search: Search,
): Matcher<string> {
  requireType(caller, 'the text to look for', part, 'string');
  const ignoreCase = readSwitch(caller, options, 'ignoreCase');
  return textMatcher(
    () => phrase`a string ${relation} ${showExpected(part)}${ignoreCase ? ', ignoring case' : ''}`,
    (actual, context) => {
      const [text, wanted] =
        ignoreCase || context?.ignoresCase ? [foldCase(actual), foldCase(part)] : [actual, part];
      const index = search.find(text, wanted);
      if (index >= 0) return saying(MATCH, () => foundAt(actual, index));
      return missingText({ actual, part, text, wanted, search });
    },
  );
}
