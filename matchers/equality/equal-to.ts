import { deepEqualityMatcher } from '../../src/matcher/equal-values';
import type { Matcher } from '../../src/matcher/matcher';
import type { Expected, Judged } from '../../src/matcher/types/expected';
import { factory } from '../../src/shared/factory';

/**
 * Matches a value that is deeply equal. Matchers may stand anywhere inside the expected value.
 *
 * @param expected - The value to equal. It may hold matchers.
 * @example
 * ```ts
 * assertThat({ id: 7, tags: ['a'] }, equalTo({ id: greaterThan(0), tags: ['a'] }));
 * assertThat({ id: 7, tags: ['a', 'x'] }, equalTo({ id: 7, tags: ['a'] })); // fails: .tags[1] "x" was not expected
 * ```
 */
export const equalTo = factory(
  { name: 'equalTo', required: ['expected'] },
  <const V, C = never>(expected: Expected<V, C>): Matcher<Judged<V, C>> =>
    deepEqualityMatcher(expected, 'usual'),
);
