import { builtIn, factory, MATCHED, type Matcher, print } from '../../src/core';
import { notIdentical } from './identity';

/**
 * Matches by `===`: 0 is -0, and NaN is nothing.
 *
 * @param expected - The value to be `===` to.
 * @example
 * ```ts
 * assertThat(-0, strictlyEqualTo(0));
 * assertThat(NaN, strictlyEqualTo(NaN)); // fails: was <NaN> (which is never === itself: use notANumber())
 * ```
 */
export const strictlyEqualTo = factory('strictlyEqualTo(expected)', <T>(expected: T): Matcher<T> =>
  builtIn(
    () => `a value strictly equal to ${print(expected)}`,
    (actual) => (actual === expected ? MATCHED : notIdentical(actual, expected)),
  ),
);
