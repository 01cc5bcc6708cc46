import { derivedStep } from '../../src/description/findings/path';
import { phrase } from '../../src/description/phrase';
import { descriptionOf } from '../../src/description/printing/print';
import { requireSync } from '../../src/matcher/arguments/answers';
import { operand } from '../../src/matcher/arguments/matcher-arguments';
import { requireType } from '../../src/matcher/arguments/plain-arguments';
import { builtIn } from '../../src/matcher/judging/built-in';
import { judgePart } from '../../src/matcher/judging/evaluate';
import type { Matcher } from '../../src/matcher/matcher';
import { Trait, traitsOf } from '../../src/matcher/protocol';
import type { ExpectedFor } from '../../src/matcher/types/matcher-for';
import { factory } from '../../src/shared/factory';

/**
 * Matches a feature of the value. `project` works out the feature, and messages call it `name`.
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
  {
    name: 'having',
    required: ['name', 'project', 'expected'],
    ifTooFew: 'a value or matcher third',
    takesFunction: true,
  },
  <T, Feature, const V = never>(
    name: string,
    project: (actual: T) => Feature,
    expected: ExpectedFor<Feature, V>,
  ): Matcher<T> => {
    requireType('having', 'a name first', name, 'string');
    requireType('having', 'a projection second', project, 'function');
    const matcher = operand('having', expected);
    return builtIn(
      () => phrase`a value whose ${name} is ${descriptionOf(matcher)}`,
      (actual, context) => {
        const feature = project(actual as T);
        if (!(traitsOf(matcher) & Trait.TakesPromises)) requireSync(feature, 'The projection of having()');
        return judgePart(matcher, feature, derivedStep(name), context);
      },
      traitsOf(matcher) & Trait.TakesResults,
    );
  },
);
