import { MAX_UNHASHED } from '../../equality/pairing/matching';
import { partition } from '../../equality/pairing/partition';
import { CANNOT_JUDGE, MATCH, type Verdict } from '../../equality/verdict';
import { refusal } from '../../shared/refusal';
import { isThrown } from '../../value/read';
import { BETWEEN_VALUES, equal } from '../equal-values';

/** The pairs of an index and an earlier index whose values are equal, and the pairs that cannot be judged. */
export function findRepeats(keys: readonly unknown[]): Record<'repeats' | 'doubts', [number, number][]> {
  const repeats: [number, number][] = [];
  const doubts: [number, number][] = [];
  const unread = keys.findIndex(isThrown);
  if (unread >= 0 && keys.length > 1) doubts.push([unread, unread === 0 ? 1 : 0]);
  for (const group of partition(keys, BETWEEN_VALUES, 1).groups) {
    const distinct: number[] = [];
    for (const index of group) {
      let doubt: number | undefined;
      const first = distinct.find((earlier) => {
        const verdict = equalEitherWay(keys[index], keys[earlier]);
        if (verdict === CANNOT_JUDGE) doubt ??= earlier;
        return verdict === MATCH;
      });
      if (doubt !== undefined) doubts.push([index, doubt]);
      if (first !== undefined) repeats.push([index, first]);
      else if (distinct.push(index) > MAX_UNHASHED) {
        throw refusal(
          'Over 5,000 items must be plain values for hasUniqueItems(). Pass a function that gives one.',
          RangeError,
        );
      }
    }
  }
  return { repeats, doubts };
}

/** Equality is not symmetric for a built-in with added fields, but the order of the items must not change the verdict. */
function equalEitherWay(one: unknown, other: unknown): Verdict {
  const { verdict } = equal(one, other, BETWEEN_VALUES);
  return verdict === MATCH
    ? MATCH
    : (Math.max(verdict, equal(other, one, BETWEEN_VALUES).verdict) as Verdict);
}
