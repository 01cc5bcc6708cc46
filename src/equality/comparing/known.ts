import { PLAIN } from '../../value/kinds';
import type { KnownType } from '../../value/known-types';
import { isObjectLike } from '../../value/read';
import { kindOf } from '../../value/type-of';
import type { Leaf, Parts, Referee, Scope } from '../difference';
import { identical, listedParts, type Pair } from '../parts';
import { MISMATCH } from '../verdict';
import { rejectedByEquals } from './instance';

/** Two values of one known type. */
export function openKnown(
  actual: object,
  expected: object,
  known: KnownType,
  { place }: Scope,
  referee: Referee,
): Parts | Leaf | undefined {
  const asked = !!known.equals && !(known.data && referee.holdsMatcher(expected));
  if (asked && known.equals?.(actual as never, expected as never)) return undefined;
  if (!known.data) return rejectedByEquals(actual, expected);
  const [one, other] = [known.data(actual as never), known.data(expected as never)];
  if (!isObjectLike(one) || !isObjectLike(other)) {
    return one === other ? undefined : { verdict: MISMATCH, actual, expected, cause: 'content' };
  }
  // As with an iterable: if its fields cannot be why `equals` said no, then something hidden is.
  if (asked && kindOf(one) === PLAIN && identical(Object.values(one), Object.values(other))) {
    return rejectedByEquals(actual, expected);
  }
  const pairs: Pair[] = [[undefined, one, other]];
  if (known.ordered) {
    const [keys, expectedKeys] = [one, other].map((map) =>
      [...(map as Map<unknown, unknown>).keys()].filter((key) => !place?.next(key)?.isIgnored),
    );
    pairs.push([() => '.keys()', keys, expectedKeys]);
  }
  return { ...listedParts(pairs), firstDerived: 1 };
}
