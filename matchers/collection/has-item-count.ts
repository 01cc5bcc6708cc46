import { choice, type Phrase, phrase } from '../../src/description/phrase';
import { descriptionOf, showActual, showContext } from '../../src/description/printing/print';
import { plural } from '../../src/description/text';
import { CANNOT_JUDGE, MATCH, type Verdict } from '../../src/equality/verdict';
import { itemLines, takesLines } from '../../src/matcher/item-lines';
import { negated, raiseDoubt } from '../../src/matcher/judging/doubts';
import { evaluate, type Evaluation } from '../../src/matcher/judging/evaluate';
import { type Outcome, saying } from '../../src/matcher/judging/outcome';
import type { Matcher } from '../../src/matcher/matcher';
import type { Expected, Judged } from '../../src/matcher/types/expected';
import { factory } from '../../src/shared/factory';
import { readItem } from '../../src/value/read';
import { countMatcher } from '../arguments';
import { collectionMatcher, type CollectionOf } from './collection-matcher';
import { itemMatcher } from './item-arguments';
import { doubtAboutItems } from './item-doubts';
import { type Items, unjudgedItems } from './items';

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
  {
    name: 'hasItemCount',
    required: ['count', 'item'],
    ifTooFew: 'a count and an item. For a count alone, use hasSize(…)',
  },
  <const V, C = never>(
    count: number | Matcher<number>,
    item: Expected<V, C>,
  ): Matcher<CollectionOf<Judged<V, C>>> => {
    const amount = countMatcher('hasItemCount', count);
    const matcher = itemMatcher(item);
    return collectionMatcher(
      () =>
        phrase`a collection in which the number of items matching ${descriptionOf(matcher)} is ${descriptionOf(amount)}`,
      (items) =>
        count === 0 ? judgeNoItem(items, item, matcher, amount) : countItems(items, matcher, amount).outcome,
    );
  },
);

/** A count of 0 is a negation, so the items are judged as they are under `not(hasItem(…))`. */
function judgeNoItem(outer: Items, item: unknown, matcher: Matcher, none: Matcher): Outcome {
  const items = outer.withContext(negated(outer.context));
  const { outcome } = countItems(items, matcher, none);
  if (outcome.verdict === MATCH) {
    raiseDoubt(doubtAboutItems(items, item, matcher), items.collection, items.context);
  }
  return outcome;
}

/** Finds the indexes of the items that match, and gives their number to the matcher `count`. */
export function countItems(
  items: Items,
  matcher: Matcher,
  count: Matcher,
): { outcome: Outcome; indexes: number[] } {
  const indexes: number[] = [];
  const unjudged: Evaluation[] = [];
  for (let index = 0; items.has(index); index++) {
    const result = items.evaluateAt(matcher, index) as Evaluation;
    if (result.outcome.verdict === MATCH) indexes.push(index);
    if (result.outcome.verdict === CANNOT_JUDGE) unjudged.push(result);
  }
  const verdictWith = (more: number): Verdict =>
    evaluate(count, indexes.length + more, items.context).verdict;
  const verdict = verdictWith(0);
  // Items that cannot be judged matter only if counting them would change the verdict.
  if (unjudged.some((_, index) => verdictWith(index + 1) !== verdict)) {
    return { outcome: unjudgedItems(unjudged), indexes };
  }
  const outcome = saying(verdict, () => {
    const where = indexes.length > 0 ? phrase`, at ${showContext(indexes)},` : '';
    const [opening, printed] = [`had ${plural(indexes.length, 'such item')}`, showActual(items.seen)];
    const plain = phrase`${opening}${where} in ${printed}`;
    if (!takesLines(printed)) return plain;
    return choice(
      plain,
      phrase`${opening} among ${items.seen.length}:${linesOfCounted(items.seen, indexes)}`,
    );
  });
  return { outcome, indexes };
}

/** The items that were counted. If there are none, the first items show why. */
function linesOfCounted(all: readonly unknown[], indexes: readonly number[]): Phrase {
  if (indexes.length === 0) return itemLines(all);
  const name = (turn: number): string => `[${indexes[turn]}]`;
  return itemLines(
    indexes.map((index) => readItem(all, index)),
    { label: name, name },
  );
}
