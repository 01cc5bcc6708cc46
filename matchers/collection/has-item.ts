import type { Report } from '../../src/description/findings/report';
import { lengthOf, phrase, type Phrase } from '../../src/description/phrase';
import { onOneLine } from '../../src/description/printing/one-line';
import { descriptionOf, showActual, showExpected } from '../../src/description/printing/print';
import { windowWidth } from '../../src/description/settings';
import { ValueIndex } from '../../src/equality/pairing/value-index';
import { MATCH, MISMATCH } from '../../src/equality/verdict';
import { toMatcher } from '../../src/matcher/as-matcher';
import { PLAIN_ARGUMENT } from '../../src/matcher/equal-values';
import { SECOND_READING } from '../../src/matcher/judging/doubts';
import type { Evaluation } from '../../src/matcher/judging/evaluate';
import { explainNearest } from '../../src/matcher/judging/explain-parts';
import { everyPart, some } from '../../src/matcher/judging/kleene';
import type { Outcome } from '../../src/matcher/judging/outcome';
import type { Matcher } from '../../src/matcher/matcher';
import type { Expected, ExpectedList, Judged } from '../../src/matcher/types/expected';
import { type Doubt, withDoubt } from '../../src/shared/doubts';
import { factory, variadicFactory } from '../../src/shared/factory';
import { peek } from '../../src/value/probe';
import { attempt, isArray, isObjectLike, isThrown } from '../../src/value/read';
import { requireSome } from '../arguments';
import { explainedBy, lookUpItem } from '../look-up';
import { type CollectionOf, type JudgedItems, listedItemsMatcher } from './collection-matcher';
import { itemMatcher } from './item-arguments';
import { doubtAboutItems } from './item-doubts';
import type { Items } from './items';

/**
 * Matches a collection in which some item matches. A failure shows the item that came nearest.
 *
 * @param item - A value or a matcher for one item.
 * @example
 * ```ts
 * assertThat(new Set([1, 5]), hasItem(greaterThan(3)));
 * assertThat([1, 5], not(hasItem(greaterThan(3)))); // fails: [1] was <5>, expected not a number greater than <3>
 * ```
 */
export const hasItem = factory(
  { name: 'hasItem', required: ['item'], refusesIndex: true, ifTooMany: 'Use hasItems(…).' },
  <const V, C = never>(item: Expected<V, C>): Matcher<CollectionOf<Judged<V, C>>> =>
    listedItemsMatcher(
      'hasItems',
      () => phrase`a collection containing ${descriptionOf(toMatcher(item))}`,
      [item],
      (wanted) => {
        if (wanted.length !== 1) return eachItem(wanted);
        const matcher = itemMatcher(wanted[0]);
        return (items) => {
          const outcome = findItem(items, wanted[0], matcher);
          return outcome.verdict === MISMATCH
            ? withDoubt(outcome, doubtAboutItems(items, wanted[0], matcher))
            : outcome;
        };
      },
    ),
);

/**
 * Matches a collection that has an item for each of these, in any order. One item may match several of them.
 *
 * @param expected - A value or a matcher for each item.
 * @example
 * ```ts
 * assertThat(['a', 'b', 'c'], hasItems('c', 'a'));
 * assertThat(['a', 'b'], hasItems('a', 'z')); // fails: had no item matching "z" in ["a", "b"]; …
 * ```
 */
export const hasItems = variadicFactory<
  <const V extends readonly unknown[], C = never>(
    ...expected: ExpectedList<V, C>
  ) => Matcher<CollectionOf<JudgedItems<V[number], C>>>
>({ name: 'hasItems', rest: 'expected' }, (expected) =>
  listedItemsMatcher(
    'hasItems',
    () => phrase`a collection containing each of ${showExpected(expected)}`,
    expected,
    eachItem,
  ),
);

function eachItem(expected: readonly unknown[]): (items: Items) => Outcome {
  requireSome('hasItems', expected);
  const matchers = expected.map(itemMatcher);
  return (items) => {
    const outcome = everyPart(items.collection, matchers.length, searchForEach(items, expected, matchers));
    if (outcome.verdict !== MISMATCH) return outcome;
    return withDoubt(outcome, (_actual, isNegated) =>
      isNegated ? doubtAboutSome(items, expected, matchers) : undefined,
    );
  };
}

/** A negation says that not all of them are there, but it is often meant to say that none is. */
function doubtAboutSome(
  items: Items,
  expected: readonly unknown[],
  matchers: readonly Matcher[],
): Doubt | undefined {
  if (matchers.length === 1) return doubtAboutItems(items, expected[0], matchers[0])(items.collection, true);
  const search = searchForEach(items.withContext(SECOND_READING), expected, matchers);
  const found = matchers.find((_, index) => search(index).outcome.verdict === MATCH);
  return (
    found && {
      because: () =>
        phrase`${showActual(items.all())} has an item matching ${showExpected(found)}, though not all of them`,
      advice:
        'the negation passes as soon as one item is missing. To say that none is there, negate anyOf(hasItem(a), hasItem(b)). To say that at least one is missing, negate allOf(hasItem(a), hasItem(b)).',
    }
  );
}

/** Looks a primitive up in a Set or a long array, which is many times as fast as trying the items in turn. */
function findItem(items: Items, expected: unknown, matcher: Matcher): Outcome {
  const { collection } = items;
  const search = (): Outcome => judgeSomeItem(items, matcher);
  const verdict = isObjectLike(expected) ? undefined : attempt(() => lookUpItem(collection, expected));
  return verdict === undefined || isThrown(verdict) ? search() : explainedBy(verdict, search);
}

export function judgeSomeItem(items: Items, matcher: Matcher): Outcome {
  return some(
    (index) => items.evaluateAt(matcher, index),
    (failed, report) => explainNearest(failed, report, () => noSuchItem(items, matcher, report)),
  );
}

/** Up to this many expected items are quicker to search for than to index. */
const FEW_ITEMS = 8;

/** For how many missing items the nearest item is shown. Each search is a pass over the collection. */
const MAX_NEAREST_SEARCHES = 2;

/** Gives the function that searches for the expected value at an index. `matchers` has the matcher for each of those. */
function searchForEach(
  items: Items,
  expected: readonly unknown[],
  matchers: readonly Matcher[],
): (index: number) => Evaluation {
  const { collection } = items;
  const isFinite = isArray(collection) || typeof peek(collection, 'size') === 'number';
  const find = isFinite && expected.length > FEW_ITEMS ? indexedSearch(items) : undefined;
  return (index) => {
    const matcher = matchers[index];
    return {
      matcher,
      actual: collection,
      outcome: find?.(expected[index], matcher) ?? findItem(items, expected[index], matcher),
    };
  };
}

/** Gives a search that looks for an expected value only among the items that it could equal. */
function indexedSearch(items: Items): (expected: unknown, matcher: Matcher) => Outcome {
  const index = new ValueIndex(items.all(), PLAIN_ARGUMENT);
  let searchesLeft = MAX_NEAREST_SEARCHES;
  return (expected, matcher) => {
    const candidateAt = index.candidatesFor(expected);
    return some(
      (turn) => {
        const candidate = candidateAt(turn);
        return candidate === undefined ? undefined : items.evaluateAt(matcher, candidate);
      },
      (_failed, report) => {
        if (report.hasRoom && searchesLeft-- > 0) judgeSomeItem(items, matcher).explain?.(report);
        else report.add(() => noSuchItem(items, matcher, report));
      },
    );
  };
}

function noSuchItem(items: Items, matcher: Matcher, report: Report): Phrase {
  const printed = showActual(items.seen);
  // The first items of a list that cannot be shown whole say little. The nearest item follows.
  const list = lengthOf(printed) > 4 * windowWidth() ? onOneLine(printed) : printed;
  return phrase`had no ${report.place.nested ? phrase`item matching ${showExpected(matcher)}` : 'such item'} in ${list}`;
}
