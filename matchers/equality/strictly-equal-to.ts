import { phrase } from '../../src/description/phrase';
import { showExpected } from '../../src/description/printing/print';
import { builtIn } from '../../src/matcher/judging/built-in';
import { outcomeOf } from '../../src/matcher/judging/outcome';
import type { Matcher } from '../../src/matcher/matcher';
import { factory } from '../../src/shared/factory';
import { notIdentical } from './identity';

/**
 * Matches by `===`. So 0 matches -0, and NaN never matches.
 *
 * @param expected - The value that the actual value must be `===` to.
 * @example
 * ```ts
 * assertThat(-0, strictlyEqualTo(0));
 * assertThat(NaN, strictlyEqualTo(NaN)); // fails: was <NaN> (which is never === itself: use notANumber())
 * ```
 */
export const strictlyEqualTo = factory(
  { name: 'strictlyEqualTo', required: ['expected'] },
  <T>(expected: T): Matcher<T> =>
    builtIn(
      () => phrase`a value strictly equal to ${showExpected(expected)}`,
      (actual) => (actual === expected ? outcomeOf(true) : notIdentical(actual, expected)),
    ),
);
