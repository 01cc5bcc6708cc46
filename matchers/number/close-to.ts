import {
  badArgument,
  builtIn,
  factory,
  gapDistance,
  isObjectLike,
  MATCHED,
  type Matcher,
  MISMATCH,
  print,
  requireNumber,
  requireOptions,
  saying,
  timeOf,
  wrongType,
} from '../../src/core';

/**
 * Matches a number within `delta` of the one given, or within a share of it: `{ relative: 0.01 }` is 1%.
 * Rounding in the operands is forgiven, so 0.8 is within 0.1 of 0.7. For dates, `delta` is in milliseconds.
 *
 * @param expected - The number or date to be near.
 * @param delta - The greatest distance, or `{ relative }` for a share of `expected`. For dates, milliseconds.
 * @example
 * ```ts
 * assertThat(0.1 + 0.2, closeTo(0.3, 1e-9));
 * assertThat(101, closeTo(100, { relative: 0.01 }));
 * assertThat(3.5, closeTo(3, 0.1)); // fails: was <3.5>, which differs by <0.5>
 * ```
 */
export const closeTo: {
  (expected: number, delta: number | { relative: number }): Matcher<number>;
  /** For dates. */
  (expected: Date, milliseconds: number): Matcher<Date>;
} = factory(
  'closeTo(expected, delta)',
  (expected: number | Date, tolerance: number | { relative: number }): Matcher => {
    const isDate = typeof expected !== 'number';
    const centre = isDate ? timeOf(expected) : expected;
    if (centre === undefined || centre !== centre) {
      throw badArgument(
        'closeTo',
        'a number or a valid date first',
        expected,
        centre === undefined ? undefined : RangeError,
      );
    }
    const relative = !isDate && isObjectLike(tolerance);
    if (relative) requireOptions('closeTo', tolerance, ['relative']);
    const size = requireNumber(
      'closeTo',
      'a finite delta of 0 or more, as in closeTo(1, 0.01)',
      relative ? tolerance.relative : tolerance,
      isDelta,
    );
    const delta = relative ? size * Math.abs(centre) : size;
    const unit = isDate ? ' ms' : '';
    return builtIn(
      () =>
        `a ${isDate ? 'date' : 'number'} within ${relative ? `${rounded(size * 100)}%` : print(size) + unit} of ${print(expected)}`,
      (actual) => {
        const value = isDate ? timeOf(actual) : actual;
        if (typeof value !== 'number' || value !== value) {
          return isDate
            ? wrongType(actual, 'a valid date', 'isDate()')
            : wrongType(actual, 'a number', 'isNumber()');
        }
        const gap = Math.abs(value - centre);
        const slack = Math.min(
          Number.EPSILON * Math.max(Math.abs(value), Math.abs(centre), delta),
          delta / 1e6,
        );
        if (value === centre || (gap < Infinity && gap <= delta + slack)) return MATCHED;
        return saying(
          MISMATCH,
          () =>
            `was ${print(actual)}, which differs by ${print(rounded(gap) > delta ? rounded(gap) : gap)}${unit}`,
          () => gapDistance(gap),
        );
      },
    );
  },
);

function isDelta(value: number): boolean {
  return value >= 0 && value < Infinity;
}

/** Drops the noise that a subtraction or a product leaves in the last digits. */
function rounded(value: number): number {
  return Number.isInteger(value) ? value : Number(value.toPrecision(10));
}
