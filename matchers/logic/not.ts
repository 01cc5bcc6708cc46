import {
  builtIn,
  describe,
  type Expected,
  factory,
  type Negated,
  judgeNot,
  type Matcher,
  operand,
  traitsOf,
} from '../../src/toolkit';

/**
 * Matches what the matcher rejects. A value that the matcher *cannot judge*, such as one of the wrong type,
 * fails either way.
 *
 * @param expected - A value or a matcher that must not match.
 * @example
 * ```ts
 * assertThat('hello', not(containsString('secret')));
 * assertThat(JSON.parse('null'), not(containsString('secret'))); // fails: was null (not a string)
 * ```
 */
export const not = factory(
  { name: 'not', required: ['expected'], refusesIndex: true, ifTooMany: 'Use noneOf(…).' },
  <const V, C = never>(expected: Expected<V, C>): Matcher<Negated<V, C>> => {
    const matcher = operand('not', expected);
    return builtIn(
      () => `not ${describe(matcher)}`,
      (actual, context) => judgeNot(matcher, actual, context),
      traitsOf(matcher),
    );
  },
);
