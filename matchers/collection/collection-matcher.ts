import type { LazyPhrase } from '../../src/description/phrase';
import { builtIn } from '../../src/matcher/judging/built-in';
import type { Outcome } from '../../src/matcher/judging/outcome';
import type { Matcher } from '../../src/matcher/matcher';
import type { Specific, Trusted } from '../../src/matcher/types/expected';
import type { Misfit } from '../../src/matcher/types/overlap';
import { judgeByArguments } from '../list-reading';
import { type Items, judgeItems } from './items';

/** Any iterable but a string. */
export type Collection<T> = Iterable<T> & object;

/** What a matcher of items judges. It is a `Collection<T>`, and in a user's generic function it may stand for a `T[]` too. */
export type CollectionOf<T> = Trusted<Collection<T>, T>;

/** Like `Judged`, for items that must all be there. If one could never be a `C`, it is only that item, so that the compiler objects. */
export type JudgedItems<V, C> = [V] extends [C]
  ? C
  : [Misfit<V, C>] extends [never]
    ? Specific<V, C>
    : Misfit<V, C>;

type ItemsJudge = (items: Items) => Outcome;

/** A matcher of any iterable but a string. */
export function collectionMatcher<T>(text: LazyPhrase, judge: ItemsJudge): Matcher<T> {
  return builtIn(text, (actual, context) => judgeItems(actual, judge, context));
}

/** A collection matcher whose factory takes one argument for each item. `judgeFor` makes the judge for such arguments. */
export function listedItemsMatcher<T>(
  caller: string,
  text: LazyPhrase,
  expected: readonly unknown[],
  judgeFor: (expected: readonly unknown[]) => ItemsJudge,
): Matcher<T> {
  return collectionMatcher(
    text,
    judgeByArguments(caller, expected, judgeFor, (items) => items.seen, 'on any failure'),
  );
}
