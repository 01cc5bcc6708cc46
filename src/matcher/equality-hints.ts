import type { Difference } from '../equality/difference';
import { adviceOnColors } from '../shared/color-codes';
import type { Hint } from '../shared/hints';
import { isObjectLike, MISSING, read } from '../value/read';
import { brandOf, typeOf } from '../value/type-of';

export const ADVICE_ON_FORM =
  'only a class, or a key that holds undefined, differs. To compare the data alone, use equivalentTo(…).';

/** The hint for a failed comparison. `matchesByData` says whether `equivalentTo` would match, and is asked only if that is likely. */
export function hintForDifference(root: Difference, matchesByData?: () => boolean): Hint {
  return () => {
    for (const { actual, expected } of pathToFirstLeaf(root)) {
      if (isOnlyAboutForm(actual, expected) && matchesByData?.()) {
        return ADVICE_ON_FORM;
      }
      const [found, wanted] = [actual, expected].map((side) =>
        brandOf(side) === 'URL' ? read(side, 'href') : side,
      );
      if (typeof found === 'string' && typeof wanted === 'string') {
        return adviceOnQueryOrder(found, wanted) ?? adviceOnColors(found, (plain) => plain === wanted);
      }
    }
    return undefined;
  };
}

/** The differences from the whole value down to the first part that differs. A value may have cycles. */
export function pathToFirstLeaf(root: Difference): Set<Difference> {
  const path = new Set([root]);
  for (const at of path) {
    const first = at.parts && at.found?.values().next().value;
    if (first) path.add(first);
  }
  return path;
}

function isOnlyAboutForm(actual: unknown, expected: unknown): boolean {
  const sides = [actual, expected];
  if (sides.includes(MISSING)) return sides.includes(undefined);
  return isObjectLike(actual) && isObjectLike(expected) && typeOf(actual).id !== typeOf(expected).id;
}

/** The advice for two URLs that differ only in the order of their parameters. */
function adviceOnQueryOrder(actual: string, expected: string): string | undefined {
  const sorted = withSortedQuery(actual);
  if (sorted === undefined || actual === expected || sorted !== withSortedQuery(expected)) return undefined;
  return 'only the order of the parameters differs. Write hasUrlParts({ pathname, query }), which allows any order.';
}

function withSortedQuery(url: string): string | undefined {
  const [, start, query, hash] = /^((?:\/|\w+:)[^?#\s]*)\?([^#\s]*)(#\S*|)$/.exec(url) ?? [];
  if (start === undefined) return undefined;
  const nameOf = (parameter: string): string => parameter.split('=')[0];
  // The values of one name keep their order, which counts for hasUrlParts too.
  const parameters = query.split('&').sort((one, other) => nameOf(one).localeCompare(nameOf(other)));
  return `${start}?${parameters.join('&')}${hash}`;
}
