import { noteGap } from '../../src/description/findings/gist';
import { phrase } from '../../src/description/phrase';
import { showActual, showContext, showExpected } from '../../src/description/printing/print';
import { MISMATCH } from '../../src/equality/verdict';
import { badArgument } from '../../src/matcher/arguments/plain-arguments';
import { builtIn } from '../../src/matcher/judging/built-in';
import { type Outcome, outcomeOf, saying, wrongType } from '../../src/matcher/judging/outcome';
import type { Matcher } from '../../src/matcher/matcher';
import { factory } from '../../src/shared/factory';
import { isWithin } from '../../src/value/closeness';
import { isObjectLike } from '../../src/value/read';
import { timeOf } from '../order/time-of';
import { readTolerance, rounded, type Tolerances } from './tolerance';

/**
 * Matches a number within `delta` of the one given, or within a share of it: `{ relative: 0.01 }` is 1%. With
 * `{ relative, absolute }`, it matches a number that is within either, which suits values near zero.
 * Rounding in the operands is forgiven, so 0.8 is within 0.1 of 0.7. For dates, `delta` is in milliseconds.
 *
 * @param expected - The number, bigint or date to be near.
 * @param delta - The greatest distance, `{ relative }` for a share of `expected`, or `{ relative, absolute }`. For dates, milliseconds.
 * @example
 * ```ts
 * assertThat(0.1 + 0.2, closeTo(0.3, 1e-9));
 * assertThat(101, closeTo(100, { relative: 0.01 }));
 * assertThat(3.5, closeTo(3, 0.1)); // fails: was <3.5>, which differs by <0.5>
 * ```
 */
export const closeTo: {
  (expected: number, delta: number | Tolerances): Matcher<number>;
  /** For bigints. */
  (expected: bigint, delta: bigint | number | Tolerances): Matcher<bigint>;
  /** For dates. */
  (expected: Date, milliseconds: number): Matcher<Date>;
} = factory(
  { name: 'closeTo', required: ['expected', 'delta'] },
  (expected: number | bigint | Date, given: unknown): Matcher => {
    if (typeof expected === 'bigint') return closeToBigInt(expected, given);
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
    if (isDate && isObjectLike(given)) throw badArgument('closeTo', DELTA, given);
    const tolerance = readTolerance('closeTo', DELTA, given);
    const delta = tolerance.around(centre);
    const unit = isDate ? ' ms' : '';
    return builtIn(
      () =>
        phrase`a ${isDate ? 'date' : 'number'} within ${tolerance.text()}${unit} of ${showExpected(expected)}`,
      (actual) => {
        const value = isDate ? timeOf(actual) : actual;
        if (typeof value !== 'number' || value !== value) {
          return isDate
            ? wrongType(actual, 'a valid date', 'isDate()')
            : wrongType(actual, 'a number', 'isNumber()');
        }
        if (isWithin(value, centre, delta)) return outcomeOf(true);
        const gap = Math.abs(value - centre);
        const outcome = tooFar(actual, rounded(gap) > delta ? rounded(gap) : gap, unit);
        return isDate ? outcome : notingGap(outcome, value, centre);
      },
    );
  },
);

const DELTA = 'a finite delta of 0 or more, as in closeTo(1, 0.01)';

/** The gap stays a bigint, because a number would lose digits. */
function closeToBigInt(centre: bigint, given: unknown): Matcher {
  const tolerance = readTolerance(
    'closeTo',
    DELTA,
    typeof given === 'bigint' ? Math.sign(Number(given)) : given,
  );
  const delta = typeof given === 'bigint' ? given : tolerance.around(Number(centre));
  if (!(delta < Infinity)) {
    throw badArgument(
      'closeTo',
      'a bigint as the delta, since the expected value is too large for a number',
      given,
      RangeError,
    );
  }
  return builtIn(
    () =>
      phrase`a bigint within ${typeof given === 'bigint' ? showExpected(given) : tolerance.text()} of ${showExpected(centre)}`,
    (actual) => {
      if (typeof actual !== 'bigint') return wrongType(actual, 'a bigint', 'isBigInt()');
      const gap = actual > centre ? actual - centre : centre - actual;
      return gap <= delta ? outcomeOf(true) : tooFar(actual, gap, '');
    },
  );
}

function tooFar(actual: unknown, gap: number | bigint, unit: string): Outcome {
  return saying(
    MISMATCH,
    () => phrase`was ${showActual(actual)}, which differs by ${showContext(gap)}${unit}`,
    Number(gap),
  );
}

function notingGap({ verdict, explain }: Outcome, actual: number, expected: number): Outcome {
  return {
    verdict,
    explain(report) {
      explain?.(report);
      noteGap(report, actual, expected);
    },
  };
}
