import { defineMatcher, equalTo, isArray, type Matcher, not } from 'hamcrest-ts';

/** Matches an array in which no two items are equal. It is `hasUniqueItems`, written with the public API. */
export function hasNoRepeats(): Matcher<readonly unknown[]> {
  return defineMatcher(isArray(), 'an array of items that are all different', (items, check) => {
    const repeats = pairsIn(items, (item, earlier) => equalTo(earlier).matches(item));
    for (const [index, first] of repeats) {
      check.found(
        (description) =>
          description.appendText('was ').appendValue(items[index]).appendText(`, the same as [${first}]`),
        index,
      );
    }
    if (repeats.length > 0) return false;
    // The content of two Blobs, say, cannot be read. So they are neither equal nor different, and this must fail under `not` too.
    const unjudged = pairsIn(items, (item, earlier) => !not(equalTo(earlier)).matches(item));
    return unjudged.length === 0 || check.cannotJudge('had items that cannot be compared');
  });
}

/** The index of each item that is related to an earlier one, with the index of the first such one. */
function pairsIn(
  items: readonly unknown[],
  areRelated: (item: unknown, earlier: unknown) => boolean,
): [number, number][] {
  return [...items.keys()].flatMap((index): [number, number][] => {
    const first = items.slice(0, index).findIndex((earlier) => areRelated(items[index], earlier));
    return first < 0 ? [] : [[index, first]];
  });
}
