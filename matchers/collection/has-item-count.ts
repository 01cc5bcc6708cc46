import { brief, print } from '../../src/description/print';
import { describe } from '../../src/description/string-description';
import { plural } from '../../src/description/text';
import { CANNOT_JUDGE, MATCH } from '../../src/equality/verdict';
import { countMatcher } from '../../src/matcher/arguments/matcher-arguments';
import { toMatcher } from '../../src/matcher/as-matcher';
import { evaluate, type Evaluation } from '../../src/matcher/judging/evaluate';
import { explainUnjudged } from '../../src/matcher/judging/kleene';
import { saying } from '../../src/matcher/judging/outcome';
import type { Matcher } from '../../src/matcher/matcher';
import type { Collection, Expected, Judged } from '../../src/matcher/types/expected';
import { refusal } from '../../src/value/refusal';
import { collectionMatcher, itemChecks } from './collection-matcher';

/**
 * Matches a collection in which the number of matching items is `count`, or matches it.
 *
 * @example
 * ```ts
 * assertThat([1, 5, 9], hasItemCount(2, greaterThan(3)));
 * assertThat([1, 5, 9], hasItemCount(1, greaterThan(3))); // fails: had 2 such items, at [1, 2], in [1, 5, 9]
 * ```
 */
export function hasItemCount<const V, C = never>(
  count: number | Matcher<number>,
  item: Expected<V, C>,
): Matcher<Collection<Judged<V, C>>> {
  const amount = countMatcher('hasItemCount', count);
  if (arguments.length < 2) {
    throw refusal('hasItemCount() needs a count and an item. For a count alone, use hasSize(…).');
  }
  const matcher = toMatcher(item);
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
}
