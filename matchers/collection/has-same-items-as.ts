import {
  type Collection,
  type Expected,
  factory,
  type Judged,
  listArgument,
  type Matcher,
} from '../../src/core';
import { anyOrderJudge, inAnyOrderText } from './any-order';
import { collectionMatcher } from './collection-matcher';

/**
 * {@link containsInAnyOrder}, given one list. Use it for long lists, which are too many to spread.
 *
 * @param expected - An array, or any other iterable but a string, of values or matchers.
 * @example
 * ```ts
 * assertThat(['b', 'a'], hasSameItemsAs(new Set(['a', 'b'])));
 * assertThat(['b'], hasSameItemsAs(['a', 'b'])); // fails: had no item matching "a"
 * ```
 */
export const hasSameItemsAs = factory(
  'hasSameItemsAs(expected)',
  <const V, C = never>(expected: Collection<Expected<V, C>>): Matcher<Collection<Judged<V, C>>> => {
    const list = listArgument('hasSameItemsAs', expected);
    return collectionMatcher(() => inAnyOrderText(list), anyOrderJudge(list));
  },
);
