import { phrase } from '../../src/description/phrase';
import { print, showExpected } from '../../src/description/printing/print';
import { badArgument, requireOptions } from '../../src/matcher/arguments/plain-arguments';
import { builtIn } from '../../src/matcher/judging/built-in';
import { outcomeOf } from '../../src/matcher/judging/outcome';
import type { Matcher } from '../../src/matcher/matcher';
import { factory } from '../../src/shared/factory';
import { refusal } from '../../src/shared/refusal';
import {
  compareOrder,
  type Orderable,
  type OrderedWith,
  outOfBounds,
  requireBound,
  unordered,
} from './ordering';

/**
 * Matches a value from `min` to `max`. Both are included, unless `exclusive` is `true`, `'min'` or `'max'`.
 *
 * @param min - The lower bound: a number, bigint, string, date or Temporal value.
 * @param max - The upper bound, of the same type.
 * @param options - `{ exclusive }` leaves out both bounds if `true`, or the one that it names.
 * @example
 * ```ts
 * assertThat(4, between(2, 4));
 * assertThat(4, between(2, 4, { exclusive: 'max' })); // fails: was <4>
 * ```
 */
export const between = factory(
  { name: 'between', required: ['min', 'max'], optional: ['options'] },
  <B extends Orderable>(
    min: B,
    max: OrderedWith<B>,
    options?: { exclusive?: boolean | 'min' | 'max' },
  ): Matcher<OrderedWith<B>> => {
    const family = requireBound('between', min);
    const exclusive = options === undefined ? false : readExclusive(options);
    const openMin = exclusive === true || exclusive === 'min';
    const openMax = exclusive === true || exclusive === 'max';
    const span = compareOrder(max, min);
    if (!(span > 0 || (span === 0 && !exclusive))) throw badRange(min, max, span);
    return builtIn(
      () =>
        phrase`a ${family} between ${showExpected(min)}${openMin ? ' (exclusive)' : ''} and ${showExpected(max)}${openMax ? ' (exclusive)' : ''}`,
      (actual) => {
        const low = compareOrder(actual, min);
        const high = compareOrder(actual, max);
        if (low < 0 || (low === 0 && openMin)) return outOfBounds(actual, low);
        if (high > 0 || (high === 0 && openMax)) return outOfBounds(actual, high);
        return low === low && high === high ? outcomeOf(true) : unordered(actual, family);
      },
    );
  },
);

function readExclusive(options: { exclusive?: unknown }): unknown {
  requireOptions('between', options, ['exclusive']);
  const { exclusive = false } = options;
  if (typeof exclusive === 'boolean' || exclusive === 'min' || exclusive === 'max') return exclusive;
  throw badArgument('between', "true, 'min' or 'max' for exclusive", exclusive);
}

function badRange(min: unknown, max: unknown, span: number): Error {
  requireBound('between', max);
  if (span !== span) return badArgument('between', 'two bounds of one type', [min, max]);
  const fix = span < 0 ? 'Swap them: the minimum comes first.' : 'Widen them, or drop exclusive.';
  return refusal(
    `between() got the bounds ${print(min)} and ${print(max)}, which no value is between. ${fix}`,
    RangeError,
  );
}
