import {
  ABOUT_PROMISES,
  ABOUT_RESULTS,
  builtIn,
  derived,
  describe,
  type ExpectedFor,
  factory,
  type Matcher,
  operand,
  requireSync,
  requireType,
  traitsOf,
} from '../../src/core';

/**
 * Matches a feature of the value, which `project` works out and `name` stands for in messages.
 *
 * @param name - What the feature is called in messages.
 * @param project - Works out the feature from the value.
 * @param expected - A value or a matcher for the feature.
 * @example
 * ```ts
 * assertThat('a b', having('word count', (text) => text.split(' ').length, 2));
 * assertThat('a', having('word count', (text) => text.split(' ').length, 2)); // fails: (word count) was <1>, expected <2>
 * ```
 */
export const having = factory(
  'having(name, project, expected)',
  <T, Feature, const V = never>(
    name: string,
    project: (actual: T) => Feature,
    expected: ExpectedFor<Feature, V>,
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
