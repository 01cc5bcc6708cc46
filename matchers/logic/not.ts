import { describe } from '../../src/description/string-description';
import { requireOne } from '../../src/matcher/arguments/plain-arguments';
import { builtIn } from '../../src/matcher/judging/built-in';
import { check } from '../../src/matcher/judging/evaluate';
import { negate } from '../../src/matcher/judging/kleene';
import type { Matcher } from '../../src/matcher/matcher';
import { traitsOf } from '../../src/matcher/protocol';
import type { Expected, Judged } from '../../src/matcher/types/expected';
import { operand } from './operand';

/**
 * Matches what the matcher rejects. A value that the matcher *cannot judge*, such as one of the wrong type,
 * fails either way.
 *
 * @example
 * ```ts
 * assertThat('hello', not(containsString('secret')));
 * assertThat(JSON.parse('null'), not(containsString('secret'))); // fails: was null (not a string)
 * ```
 */
export function not<const V, C = never>(expected: Expected<V, C>): Matcher<Judged<V, C>> {
  requireOne('not', arguments, 'noneOf(…)');
  const matcher = operand('not', expected);
  return builtIn(
    () => `not ${describe(matcher)}`,
    (actual) => negate(check(matcher, actual)),
    traitsOf(matcher),
  );
}
