import { describe } from '../../src/description/string-description';
import { operand } from '../../src/matcher/arguments/matcher-arguments';
import { builtIn } from '../../src/matcher/judging/built-in';
import type { Matcher } from '../../src/matcher/matcher';
import { judgeNot } from '../../src/matcher/operations/logic';
import { traitsOf } from '../../src/matcher/protocol';
import type { Expected } from '../../src/matcher/types/expected';
import type { Negated } from '../../src/matcher/types/negated';
import { factory } from '../../src/shared/factory';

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
