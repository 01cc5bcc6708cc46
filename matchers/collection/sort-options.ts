import { badArgument, requireOptions } from '../../src/matcher/arguments/plain-arguments';
import { readSwitch } from '../arguments';
import { compareOrder, familyOf } from '../order/ordering';
import type { KeyOrder } from './sorting';

/**
 * The options of {@link sortedBy}.
 *
 * @inline
 */
export interface SortOptions {
  descending?: boolean;
  ignoreCase?: boolean;
  nulls?: 'first' | 'last';
}

export function readSortOptions(options: SortOptions = {}): SortOptions {
  requireOptions('sortedBy', options, ['descending', 'ignoreCase', 'nulls']);
  const { nulls } = options;
  if (![undefined, 'first', 'last'].includes(nulls)) {
    throw badArgument('sortedBy', "'first' or 'last' for nulls", nulls);
  }
  const [descending, ignoreCase] = (['descending', 'ignoreCase'] as const).map((name) =>
    readSwitch('sortedBy', { [name]: options[name] }, name),
  );
  return { descending, ignoreCase, nulls };
}

export function optionsInWords({ descending, ignoreCase, nulls }: SortOptions): string {
  return [descending && ', descending', ignoreCase && ', ignoring case', nulls && `, with nulls ${nulls}`]
    .filter(Boolean)
    .join('');
}

export function keyOrderFor(
  { descending, ignoreCase, nulls }: SortOptions,
  keys: readonly unknown[],
): KeyOrder {
  // If every key is undefined, the name of the key is likely misspelt, and any list would pass.
  const placesNulls = nulls !== undefined && keys.some((key) => key !== undefined);
  const isNull = (key: unknown): boolean => placesNulls && (key === null || key === undefined);
  const folded = (key: unknown): unknown => (ignoreCase && typeof key === 'string' ? key.toLowerCase() : key);
  const hasOrder = (key: unknown): boolean => isNull(key) || familyOf(key) !== undefined;
  return {
    hasOrder,
    compare(one, other) {
      if (!isNull(one) && !isNull(other)) {
        return compareOrder(folded(one), folded(other)) * (descending ? -1 : 1);
      }
      if (!hasOrder(one) || !hasOrder(other)) return NaN;
      return (Number(isNull(one)) - Number(isNull(other))) * (nulls === 'last' ? 1 : -1);
    },
  };
}

/** Names the options that the test has left out, and with which the list would be sorted. */
export function adviceOnOptions(
  given: SortOptions,
  isSortedWith: (options: SortOptions) => boolean,
): string | undefined {
  const places = given.nulls ? [undefined] : ([undefined, 'first', 'last'] as const);
  for (const ignoreCase of given.ignoreCase ? [false] : [false, true]) {
    for (const nulls of places) {
      const added = [ignoreCase && 'ignoreCase: true', nulls && `nulls: '${nulls}'`].filter(Boolean);
      if (
        added.length > 0 &&
        isSortedWith({ ...given, ignoreCase: ignoreCase || given.ignoreCase, nulls: nulls ?? given.nulls })
      ) {
        return `the list is sorted with the option${added.length > 1 ? 's' : ''} { ${added.join(', ')} }.`;
      }
    }
  }
  return undefined;
}
