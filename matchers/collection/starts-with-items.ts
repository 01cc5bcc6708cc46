import { brief, print } from '../../src/description/print';
import { plural } from '../../src/description/text';
import { MISMATCH } from '../../src/equality/verdict';
import { requireSome } from '../../src/matcher/arguments/plain-arguments';
import { toMatcher } from '../../src/matcher/as-matcher';
import { checkPart, type Evaluation } from '../../src/matcher/judging/evaluate';
import { every, explainAllMatched } from '../../src/matcher/judging/kleene';
import { type Outcome, saying } from '../../src/matcher/judging/outcome';
import type { Matcher } from '../../src/matcher/matcher';
import type { Collection, ExpectedList } from '../../src/matcher/types/expected';
import type { Items } from '../../src/value/items';
import { readItem } from '../../src/value/read';
import { collectionMatcher, type JudgedItems, withListHint } from './collection-matcher';

/**
 * Matches a collection that begins with these items. It reads no further, so the collection may be endless.
 *
 * @example
 * ```ts
 * assertThat([1, 2, 3], startsWithItems(1, 2));
 * assertThat([1, 2, 3], startsWithItems(1, 3)); // fails: [1] was <2>, expected <3>
 * ```
 */
export function startsWithItems<const V extends readonly unknown[], C = never>(
  ...expected: ExpectedList<V, C>
): Matcher<Collection<JudgedItems<V[number], C>>> {
  return run('startsWithItems', 'starting', expected, () => 0);
}

/**
 * Matches a collection that ends with these items.
 *
 * @example
 * ```ts
 * assertThat([1, 2, 3], endsWithItems(2, 3));
 * assertThat([1, 2, 3], endsWithItems(1, 3)); // fails: [1] was <2>, expected <1>
 * ```
 */
export function endsWithItems<const V extends readonly unknown[], C = never>(
  ...expected: ExpectedList<V, C>
): Matcher<Collection<JudgedItems<V[number], C>>> {
  return run('endsWithItems', 'ending', expected, (items) => {
    items.reach(Infinity);
    return items.list.length - expected.length;
  });
}

function run<T>(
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
