import {
  brief,
  CANNOT_JUDGE,
  type Collection,
  countMatcher,
  describe,
  evaluate,
  type Evaluation,
  type Expected,
  explainUnjudged,
  factory,
  type Judged,
  MATCH,
  type Matcher,
  plural,
  print,
  saying,
} from '../../src/core';
import { collectionMatcher } from './collection-matcher';
import { itemMatcher } from './item-arguments';
import { itemChecks } from './walk';

/**
 * Matches a collection in which the number of matching items is `count`, or matches it.
 *
 * @param count - A number, or a matcher of one.
 * @param item - A value or a matcher for the items that count.
 * @example
 * ```ts
 * assertThat([1, 5, 9], hasItemCount(2, greaterThan(3)));
 * assertThat([1, 5, 9], hasItemCount(1, greaterThan(3))); // fails: had 2 such items, at [1, 2], in [1, 5, 9]
 * ```
 */
export const hasItemCount = factory(
  'hasItemCount(count, item)',
  <const V, C = never>(
    count: number | Matcher<number>,
    item: Expected<V, C>,
  ): Matcher<Collection<Judged<V, C>>> => {
    const amount = countMatcher('hasItemCount', count);
    const matcher = itemMatcher(item);
    return collectionMatcher(
      () => `a collection in which the number of items matching ${describe(matcher)} is ${describe(amount)}`,
      (items) => {
        const checks = itemChecks(items, matcher);
        const matched: number[] = [];
        const unjudged: Evaluation[] = [];
        for (let index = 0, result; (result = checks(index)); index++) {
          if (result.outcome.verdict === MATCH) matched.push(index);
          if (result.outcome.verdict === CANNOT_JUDGE) unjudged.push(result);
        }
        const { verdict } = evaluate(amount, matched.length);
        // Items that cannot be judged matter only if counting them would change the verdict.
        if (unjudged.some((_, more) => evaluate(amount, matched.length + more + 1).verdict !== verdict)) {
          return { verdict: CANNOT_JUDGE, explain: (report) => explainUnjudged(unjudged, report) };
        }
        return saying(
          verdict,
          () =>
            `had ${plural(matched.length, 'such item')}${matched.length > 0 ? `, at ${print(matched, 40)},` : ''} in ${brief(items.list)}`,
        );
      },
    );
  },
  { fewer: 'a count and an item. For a count alone, use hasSize(…)' },
);
