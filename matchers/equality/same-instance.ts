import { phrase } from '../../src/description/phrase';
import { showExpected } from '../../src/description/printing/print';
import { builtIn } from '../../src/matcher/judging/built-in';
import { outcomeOf } from '../../src/matcher/judging/outcome';
import type { Matcher } from '../../src/matcher/matcher';
import { Trait } from '../../src/matcher/protocol';
import { factory } from '../../src/shared/factory';
import { isObjectLike } from '../../src/value/read';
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
        phrase`${isObjectLike(expected) || typeof expected === 'symbol' ? 'the same instance as ' : ''}${showExpected(expected)}`,
      (actual) => (Object.is(actual, expected) ? outcomeOf(true) : notIdentical(actual, expected)),
      Trait.TakesPromises,
    ),
);
