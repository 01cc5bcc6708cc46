import { brief, print } from '../../src/description/print';
import { plural } from '../../src/description/text';
import { MISMATCH } from '../../src/equality/verdict';
import { requireSome } from '../../src/matcher/arguments/plain-arguments';
import { toMatcher } from '../../src/matcher/as-matcher';
import { checkPart, type Evaluation } from '../../src/matcher/judging/evaluate';
import { every, explainAllMatched } from '../../src/matcher/judging/kleene';
import { type Outcome, saying } from '../../src/matcher/judging/outcome';
import type { Matcher } from '../../src/matcher/matcher';
import type { Items } from '../../src/value/items';
import { readItem } from '../../src/value/read';
import { collectionMatcher, withListHint } from './collection-matcher';

export function itemRun<T>(
  caller: string,
  where: string,
  expected: readonly unknown[],
  startOf: (items: Items) => number,
): Matcher<T> {
  requireSome(caller, expected);
  const matchers = expected.map((item) => toMatcher(item));
  const judge = (items: Items): Outcome => {
    if (!items.reach(matchers.length - 1)) {
      return saying(
        MISMATCH,
        () => `was ${brief(items.list)}, which has only ${plural(items.list.length, 'item')}`,
      );
    }
    const start = startOf(items);
    const parts: Evaluation[] = [];
    return every(
      (index) =>
        index < matchers.length
          ? (parts[index] = checkPart(matchers[index], readItem(items.list, start + index), start + index))
          : undefined,
      (report) => explainAllMatched(items.list, parts, report),
    );
  };
  return collectionMatcher(
    () => `a collection ${where} with ${print(expected)}`,
    (items) => withListHint(caller, expected, items, judge(items)),
  );
}
