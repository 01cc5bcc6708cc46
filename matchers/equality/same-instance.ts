import { builtIn, factory, isObjectLike, type Matcher, outcomeOf, print, Trait } from '../../src/toolkit';
import { notIdentical } from './identity';

/**
 * Matches only this very value, by `Object.is`. So NaN matches NaN, and 0 does not match -0.
 *
 * @param expected - The value that the actual value must be.
 * @example
 * ```ts
 * const list = [1];
 * assertThat(list, sameInstance(list));
 * assertThat([1], sameInstance(list)); // fails: was [1] (a different instance)
 * ```
 */
export const sameInstance = factory(
  { name: 'sameInstance', required: ['expected'] },
  <T>(expected: T): Matcher<T> =>
    builtIn(
      () =>
        (isObjectLike(expected) || typeof expected === 'symbol' ? 'the same instance as ' : '') +
        print(expected),
      (actual) => (Object.is(actual, expected) ? outcomeOf(true) : notIdentical(actual, expected)),
      Trait.TakesPromises,
    ),
);
