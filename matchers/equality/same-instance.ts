import { ABOUT_PROMISES, builtIn, factory, isObjectLike, MATCHED, type Matcher, print } from '../../src/core';
import { notIdentical } from './identity';

/**
 * Matches only this very value, by `Object.is`: NaN is itself, and 0 is not -0.
 *
 * @param expected - The very value to be.
 * @example
 * ```ts
 * const list = [1];
 * assertThat(list, sameInstance(list));
 * assertThat([1], sameInstance(list)); // fails: was [1] (a different instance)
 * ```
 */
export const sameInstance = factory('sameInstance(expected)', <T>(expected: T): Matcher<T> =>
  builtIn(
    () =>
      (isObjectLike(expected) || typeof expected === 'symbol' ? 'the same instance as ' : '') +
      print(expected),
    (actual) => (Object.is(actual, expected) ? MATCHED : notIdentical(actual, expected)),
    ABOUT_PROMISES,
  ),
);
