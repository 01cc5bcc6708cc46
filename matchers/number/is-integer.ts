import { builtIn } from '../../src/matcher/judging/built-in';
import { outcomeOf, wrongType } from '../../src/matcher/judging/outcome';
import type { Matcher } from '../../src/matcher/matcher';

function numberMatcher(noun: string, accepts: (actual: unknown) => boolean): Matcher<number> {
  return builtIn(
    () => noun,
    (actual) =>
      typeof actual === 'number' ? outcomeOf(accepts(actual)) : wrongType(actual, 'a number', 'isNumber()'),
  );
}

/**
 * Matches a number with no fraction.
 *
 * @example
 * ```ts
 * assertThat(3, isInteger());
 * assertThat(3.5, isInteger()); // fails: was <3.5>
 * ```
 */
export function isInteger(): Matcher<number> {
  return numberMatcher('an integer', Number.isInteger);
}

/**
 * Matches a number other than NaN and the infinities.
 *
 * @example
 * ```ts
 * assertThat(3.5, isFiniteNumber());
 * assertThat(1 / 0, isFiniteNumber()); // fails: was <Infinity>
 * ```
 */
export function isFiniteNumber(): Matcher<number> {
  return numberMatcher('a finite number', Number.isFinite);
}

/**
 * Matches NaN.
 *
 * @example
 * ```ts
 * assertThat(0 / 0, notANumber());
 * assertThat(1, notANumber()); // fails: was <1>
 * ```
 */
export function notANumber(): Matcher<number> {
  return numberMatcher('<NaN>', Number.isNaN);
}
