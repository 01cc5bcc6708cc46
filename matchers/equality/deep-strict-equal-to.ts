import { deepEqualityMatcher } from '../../src/matcher/equal-values';
import type { Matcher } from '../../src/matcher/matcher';
import type { Expected, Judged } from '../../src/matcher/types/expected';
import { factory } from '../../src/shared/factory';

/**
 * Matches a value that is deeply equal in the strict sense of `assert.deepStrictEqual` and `toStrictEqual`. Unlike
 * {@link equalTo}, it tells apart 0 and -0, a hole and `undefined`, different prototypes, and fields that were added to
 * a built-in on either side. It also compares the fields of instances whose `equals` method accepts them.
 *
 * @param expected - The value to equal. It may hold matchers.
 * @example
 * ```ts
 * assertThat({ id: 7, offset: 0 }, deepStrictEqualTo({ id: greaterThan(0), offset: 0 }));
 * assertThat({ offset: Math.round(-0.2) }, deepStrictEqualTo({ offset: 0 })); // fails: .offset was <-0>, expected <0>
 * ```
 */
export const deepStrictEqualTo = factory(
  { name: 'deepStrictEqualTo', required: ['expected'] },
  <const V, C = never>(expected: Expected<V, C>): Matcher<Judged<V, C>> =>
    deepEqualityMatcher(expected, 'strict'),
);
