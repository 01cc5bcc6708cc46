import {
  ABOUT_PROMISES,
  ABOUT_RESULTS,
  builtIn,
  derived,
  describe,
  type Expected,
  factory,
  type IfOverlapping,
  type Matcher,
  operand,
  requireSync,
  requireType,
  traitsOf,
  type Unwrapped,
} from '../../src/core';

/**
 * Matches a feature of the value, which `project` works out and `name` stands for in messages.
 *
 * @example
 * ```ts
 * assertThat('a b', having('word count', (text) => text.split(' ').length, 2));
 * assertThat('a', having('word count', (text) => text.split(' ').length, 2)); // fails: (word count) was <1>, expected <2>
 * ```
 */
export const having = factory(
  'having(name, project, expected)',
  <T, Feature, V = Feature>(
    name: string,
    project: (actual: T) => Feature,
    expected: Expected<V & IfOverlapping<Feature, Unwrapped<V>>, Feature>,
  ): Matcher<T> => {
    requireType('having', 'a name first', name, 'string');
    requireType('having', 'a projection second', project, 'function');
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
  },
  { fewer: 'a value or matcher third' },
);
