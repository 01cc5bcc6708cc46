import { type Collection, collectionMatcher } from '../matchers/collection/collection-matcher';
import { judgeSomeItem } from '../matchers/collection/has-item';
import { countItems } from '../matchers/collection/has-item-count';
import { itemMatcher } from '../matchers/collection/item-arguments';
import { phrase } from '../src/description/phrase';
import { descriptionOf } from '../src/description/printing/print';
import { plural } from '../src/description/text';
import { MATCH, MISMATCH } from '../src/equality/verdict';
import { toMatcher } from '../src/matcher/as-matcher';
import { withItems } from '../src/matcher/item-lines';
import { saying } from '../src/matcher/judging/outcome';
import { ANYTHING } from '../src/matcher/properties/property';
import type { Proof } from '../src/matcher/types/expected';
import type { ExpectedFor, UnlessGeneric } from '../src/matcher/types/matcher-for';
import type { Proved } from '../src/matcher/types/narrowing';
import type { Fits } from '../src/matcher/types/overlap';
import { asEntryPoint, refusal } from '../src/shared/refusal';
import { isThenable } from '../src/value/probe';
import { silence } from '../src/value/silence';
import { requireMatch } from './failing/require-match';
import { announceAssertion } from './on-assertion';

/** An `A`, if that could be a collection. */
export type MaybeCollection<A> =
  true extends Fits<A, Collection<unknown>> ? A : UnlessGeneric<A, 'a collection'>;

/** The type of the items of a collection `A`. */
export type ItemOf<A> = unknown extends A ? A : A extends Iterable<infer Item> ? Item : never;

/**
 * Asserts that a collection has exactly one item that matches, and gives that item back, narrowed to what the matcher
 * proves. With no value or matcher, the collection must have exactly one item.
 *
 * @param collection - An array, a Set, or any other iterable but a string.
 * @param item - A value or a matcher for the item. An explicit `undefined` is a value.
 * @example
 * ```ts
 * const mails = [{ to: 'ann', subject: 'Hello' }, { to: 'bob', subject: 'Invoice' }];
 * const mail = assertOneItem(mails, hasProperty('to', 'bob'));
 * assertThat(mail.subject, is('Invoice'));
 * assertOneItem([1, 5, 9], greaterThan(3)); // fails: had 2 such items, at [1, 2], in [1, 5, 9]
 * ```
 */
export function assertOneItem<A, const V = never>(
  collection: MaybeCollection<A>,
  item: ExpectedFor<ItemOf<A>, V>,
): Proved<ItemOf<A>, Proof<V>>;
/** With no value or matcher. */
export function assertOneItem<A>(collection: MaybeCollection<A>): ItemOf<A>;
export function assertOneItem(collection: unknown, ...expected: unknown[]): unknown {
  announceAssertion();
  return asEntryPoint(assertOneItem, () => {
    silence(collection);
    if (isThenable(collection)) throw refusal('assertOneItem() got a promise. Await it first.');
    if (expected.length > 1) {
      throw refusal('assertOneItem() takes one value or matcher. Join several with allOf(…).');
    }
    const item = expected.length > 0 ? itemMatcher(expected[0]) : undefined;
    let found: unknown;
    const matcher = collectionMatcher(
      () => phrase`a collection with exactly one item${item ? phrase` matching ${descriptionOf(item)}` : ''}`,
      (items) => {
        const { outcome, indexes } = countItems(items, item ?? ANYTHING, toMatcher(1));
        if (outcome.verdict === MATCH) found = items.seen[indexes[0]];
        if (outcome.verdict !== MISMATCH) return outcome;
        if (!item) {
          return saying(MISMATCH, () => withItems(`had ${plural(indexes.length, 'item')}:`, items.seen));
        }
        // If no item matches, the nearest one says more than the count does.
        return indexes.length > 0 ? outcome : { ...judgeSomeItem(items, item), verdict: MISMATCH };
      },
    );
    requireMatch(matcher, collection, assertOneItem);
    return found;
  });
}
