import {
  ABOUT_PROMISES,
  ABOUT_RESULTS,
  badArgument,
  builtIn,
  derived,
  describe,
  type Expected,
  type IfOverlapping,
  type Matcher,
  requireSync,
  requireType,
  traitsOf,
  type Unwrapped,
} from '../../src/core';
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
