import { phrase, type Phrase } from '../../src/description/phrase';
import { showActual, showExpected } from '../../src/description/printing/print';
import { MATCH, MISMATCH } from '../../src/equality/verdict';
import type { Evaluation } from '../../src/matcher/judging/evaluate';
import { explainAllMatched, explainNearest } from '../../src/matcher/judging/explain-parts';
import type { Outcome } from '../../src/matcher/judging/outcome';
import type { Matcher } from '../../src/matcher/matcher';
import type { ExpectedList } from '../../src/matcher/types/expected';
import { variadicFactory } from '../../src/shared/factory';
import { requireSome } from '../arguments';
import { type CollectionOf, type JudgedItems, listedItemsMatcher } from './collection-matcher';
import { itemMatcher } from './item-arguments';
import { type Items, unjudgedItems } from './items';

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
export const containsInRelativeOrder = variadicFactory<
  <const V extends readonly unknown[], C = never>(
    ...expected: ExpectedList<V, C>
  ) => Matcher<CollectionOf<JudgedItems<V[number], C>>>
>({ name: 'containsInRelativeOrder', rest: 'expected' }, (expected) =>
  listedItemsMatcher(
    'containsInRelativeOrder',
    () => phrase`a collection containing ${showExpected(expected)} in that order`,
    expected,
    (wanted) => {
      requireSome('containsInRelativeOrder', wanted);
      const matchers = wanted.map(itemMatcher);
      return (items) => judgeRelativeOrder(items, matchers);
    },
  ),
);

/** Takes the earliest item that matches each matcher in turn. */
function judgeRelativeOrder(items: Items, matchers: readonly Matcher[]): Outcome {
  const matched: Evaluation[] = [];
  // The same search, in which an item that cannot be judged counts as a match.
  const possible: Evaluation[] = [];
  let skipped: Evaluation[] = [];
  for (let index = 0; matched.length < matchers.length && items.has(index); index++) {
    const evaluateAgainst = (position: number): Evaluation =>
      items.evaluateAt(matchers[position], index) as Evaluation;
    const result = evaluateAgainst(matched.length);
    if (possible.length < matchers.length) {
      const ahead = possible.length === matched.length ? result : evaluateAgainst(possible.length);
      if (ahead.outcome.verdict !== MISMATCH) possible.push(ahead);
    }
    if (result.outcome.verdict === MATCH) {
      matched.push(result);
      skipped = [];
    } else skipped.push(result);
  }
  if (matched.length === matchers.length) {
    return { verdict: MATCH, explain: (report) => explainAllMatched(items.seen, matched, report) };
  }
  if (possible.length === matchers.length) return unjudgedItems(possible);
  const after = matched.length > 0 ? ` after [${String(matched.at(-1)?.step)}]` : '';
  const lack = (): Phrase =>
    phrase`had no item matching ${showExpected(matchers[matched.length])}${after} in ${showActual(items.seen)}`;
  return { verdict: MISMATCH, explain: (report) => explainNearest(skipped, report, lack) };
}
