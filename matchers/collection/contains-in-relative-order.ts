import {
  brief,
  CANNOT_JUDGE,
  checkPart,
  type Collection,
  type Evaluation,
  type ExpectedList,
  explainAllMatched,
  explainNearest,
  explainUnjudged,
  factory,
  type Items,
  MATCH,
  type Matcher,
  MISMATCH,
  type Outcome,
  print,
  readItem,
  requireSome,
} from '../../src/core';
import type { JudgedItems } from './collection-matcher';
import { itemMatcher, listedItemsMatcher } from './item-arguments';

/**
 * Matches a collection that has these items in this order, with any others before, between and after them.
 *
 * @param expected - A value or a matcher for each item.
 * @example
 * ```ts
 * assertThat(['open', 'read', 'close'], containsInRelativeOrder('open', 'close'));
 * assertThat(['close', 'open'], containsInRelativeOrder('open', 'close')); // fails: had no item matching "close" after [1] in ["close", "open"]
 * ```
 */
export const containsInRelativeOrder = factory(
  'containsInRelativeOrder(...expected)',
  <const V extends readonly unknown[], C = never>(
    ...expected: ExpectedList<V, C>
  ): Matcher<Collection<JudgedItems<V[number], C>>> =>
    listedItemsMatcher(
      'containsInRelativeOrder',
      () => `a collection containing ${print(expected)} in that order`,
      expected,
      (wanted) => {
        requireSome('containsInRelativeOrder', wanted);
        const matchers = wanted.map(itemMatcher);
        return (items) => judgeOrder(items, matchers);
      },
    ),
);

/** Takes the earliest item for each in turn, and beside that the earliest that could have matched. */
function judgeOrder(items: Items, matchers: readonly Matcher[]): Outcome {
  const sure: Evaluation[] = [];
  const possible: Evaluation[] = [];
  let passedOver: Evaluation[] = [];
  for (let index = 0; sure.length < matchers.length && items.reach(index); index++) {
    const item = readItem(items.list, index);
    const result = checkPart(matchers[sure.length], item, index);
    if (possible.length < matchers.length) {
      const ahead =
        possible.length === sure.length ? result : checkPart(matchers[possible.length], item, index);
      if (ahead.outcome.verdict !== MISMATCH) possible.push(ahead);
    }
    if (result.outcome.verdict === MATCH) {
      sure.push(result);
      passedOver = [];
    } else passedOver.push(result);
  }
  if (sure.length === matchers.length) {
    return { verdict: MATCH, explain: (report) => explainAllMatched(items.list, sure, report) };
  }
  if (possible.length === matchers.length) {
    return { verdict: CANNOT_JUDGE, explain: (report) => explainUnjudged(possible, report) };
  }
  const lack = (): string =>
    `had no item matching ${print(matchers[sure.length])}${sure.length > 0 ? ` after [${String(sure.at(-1)?.step)}]` : ''} in ${brief(items.list)}`;
  return { verdict: MISMATCH, explain: (report) => explainNearest(passedOver, report, lack) };
}
