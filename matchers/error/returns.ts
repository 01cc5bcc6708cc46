import {
  ABOUT_PROMISES,
  blaming,
  derived,
  describe,
  type Expected,
  factory,
  type Judged,
  type Matcher,
  MISMATCH,
  print,
  requireSync,
  saying,
  toMatcher,
  traitsOf,
} from '../../src/core';
import { callMatcher } from './call-matcher';

/**
 * Matches a function that, called with no arguments, returns a value that matches.
 *
 * @param expected - A value or a matcher for what is returned.
 * @example
 * ```ts
 * assertThat(() => 6 * 7, returns(42));
 * assertThat(() => ({ id: 1 }), returns({ id: 2 })); // fails: (returned).id was <1>, expected <2>
 * ```
 */
export const returns = factory(
  'returns(expected)',
  <const V, C = never>(expected: Expected<V, C>): Matcher<() => Judged<V, C>> => {
    const matcher = toMatcher(expected);
    return callMatcher(
      () => `a function that returns ${describe(matcher)}`,
      (result) => {
        if (result.threw) {
          return blaming(
            result.error,
            saying(MISMATCH, () => `threw ${print(result.error)}`),
          );
        }
        if (!(traitsOf(matcher) & ABOUT_PROMISES)) {
          requireSync(
            result.value,
            'The function under returns()',
            'Write await promiseThat(fn, fulfilled(…)).',
          );
        }
        return derived('returned', result.value, matcher);
      },
    );
  },
  { fewer: 'a value or a matcher. For any value write returns(anything()), and for none returns(undefined)' },
);
