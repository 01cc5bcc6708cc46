import { describe } from '../../src/description/string-description';
import { requireSync } from '../../src/matcher/arguments/answers';
import { badArgument, requireType } from '../../src/matcher/arguments/plain-arguments';
import { builtIn } from '../../src/matcher/judging/built-in';
import { derived } from '../../src/matcher/judging/derived';
import type { Matcher } from '../../src/matcher/matcher';
import { ABOUT_PROMISES, ABOUT_RESULTS, traitsOf } from '../../src/matcher/protocol';
import type { Expected, Unwrapped } from '../../src/matcher/types/expected';
import type { IfOverlapping } from '../../src/matcher/types/overlap';
import { operand } from './operand';

/**
 * Matches a feature of the value, which `project` works out and `name` stands for in messages.
 *
 * @example
 * ```ts
 * assertThat('a b', having('word count', (text) => text.split(' ').length, 2));
 * assertThat('a', having('word count', (text) => text.split(' ').length, 2)); // fails: (word count) was <1>, expected <2>
 * ```
 */
export function having<T, Feature, V = Feature>(
  name: string,
  project: (actual: T) => Feature,
  expected: Expected<V & IfOverlapping<Feature, Unwrapped<V>>, Feature>,
): Matcher<T> {
  requireType('having', 'a name first', name, 'string');
  requireType('having', 'a projection second', project, 'function');
  if (arguments.length < 3) throw badArgument('having', 'a value or matcher third', undefined);
  const matcher = operand('having', expected);
  return builtIn(
    () => `a value whose ${name} is ${describe(matcher)}`,
    (actual) => {
      const feature = project(actual as T);
      if (!(traitsOf(matcher) & ABOUT_PROMISES)) requireSync(feature, 'The projection of having()');
      return derived(name, feature, matcher);
    },
    traitsOf(matcher) & ABOUT_RESULTS,
  );
}
