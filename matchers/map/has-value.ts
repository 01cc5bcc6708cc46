import {
  checkPart,
  describe,
  type Expected,
  explainNearest,
  factory,
  type Judged,
  type Matcher,
  print,
  some,
  toMatcher,
  type ValueIn,
} from '../../src/core';
import { mapMatcher, type MapWith } from './entries';

/**
 * Matches a Map, plain object, Headers, FormData or URLSearchParams that has such a value under some key.
 *
 * @param value - A value or a matcher for what some key holds.
 * @example
 * ```ts
 * assertThat({ a: 1, b: 5 }, hasValue(greaterThan(3)));
 * assertThat({ a: 1, b: 5 }, not(hasValue(5))); // fails: .b was <5>, expected not <5>
 * ```
 */
export const hasValue = factory(
  'hasValue(value)',
  <const V, C = never>(
    value: Expected<V, ValueIn<C>>,
  ): Matcher<MapWith<unknown, Judged<V, ValueIn<C>>, C>> => {
    const matcher = toMatcher(value);
    return mapMatcher(
      () => `a map with the value ${describe(matcher)}`,
      (entries, actual) =>
        some(
          (index) =>
            index < entries.keys.length
              ? checkPart(matcher, entries.valueAt(index), entries.stepTo(entries.keys[index]))
              : undefined,
          (failed, report) =>
            explainNearest(
              failed,
              report,
              () => `had no value matching ${describe(matcher)} in ${print(actual)}`,
            ),
        ),
    );
  },
);
