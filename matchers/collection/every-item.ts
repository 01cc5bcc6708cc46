import { phrase } from '../../src/description/phrase';
import { descriptionOf, showActual } from '../../src/description/printing/print';
import { MISMATCH } from '../../src/equality/verdict';
import { every } from '../../src/matcher/judging/kleene';
import type { Outcome } from '../../src/matcher/judging/outcome';
import type { Matcher } from '../../src/matcher/matcher';
import type { Expected, Judged } from '../../src/matcher/types/expected';
import { factory } from '../../src/shared/factory';
import { brandOf } from '../../src/value/type-of';
import { collectionMatcher, type CollectionOf } from './collection-matcher';
import { itemMatcher } from './item-arguments';
import type { Items } from './items';

/**
 * Matches a collection in which every item matches, which includes an empty collection.
 *
 * @param item - A value or a matcher for all the items.
 * @example
 * ```ts
 * assertThat([1, 2], everyItem(greaterThan(0)));
 * assertThat([1, -2], everyItem(greaterThan(0))); // fails: [1] was <-2>, expected a number greater than <0>
 * ```
 */
export const everyItem = factory(
  { name: 'everyItem', required: ['item'], refusesIndex: true, ifTooMany: 'Use everyItem(allOf(…)).' },
  <const V, C = never>(item: Expected<V, C>): Matcher<CollectionOf<Judged<V, C>>> => {
    const matcher = itemMatcher(item);
    return collectionMatcher(
      () => phrase`a collection in which every item is ${descriptionOf(matcher)}`,
      (items) => judgeEveryItem(items, matcher),
    );
  },
);

function judgeEveryItem(items: Items, matcher: Matcher): Outcome {
  const outcome = every(
    (index) => items.evaluateAt(matcher, index),
    (report) => report.found(() => phrase`was ${showActual(items.seen)}, in which every item matched`),
    // An iterator may be endless, so an explanation does not read any further.
    () => (brandOf(items.collection) === 'Iterator' ? items.seen.length : Infinity),
  );
  if (outcome.verdict === MISMATCH) items.keepOpen();
  return outcome;
}
