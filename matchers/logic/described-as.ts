import { operand } from '../../src/matcher/arguments/matcher-arguments';
import { requireType } from '../../src/matcher/arguments/plain-arguments';
import { builtIn } from '../../src/matcher/judging/built-in';
import { evaluate } from '../../src/matcher/judging/evaluate';
import type { Matcher } from '../../src/matcher/matcher';
import { traitsOf } from '../../src/matcher/protocol';
import type { Expected, Judged, Proof } from '../../src/matcher/types/expected';
import { factory } from '../../src/shared/factory';

/**
 * Gives a matcher a description of your own.
 *
 * @param text - The description: a noun phrase that reads after "Expected:".
 * @param expected - A value or a matcher to describe so.
 * @example
 * ```ts
 * const adult = describedAs('an adult age', greaterThan(17));
 * assertThat(30, adult);
 * assertThat([30, 12], everyItem(adult)); // fails: [1] was <12>, expected an adult age
 * ```
 */
export const describedAs = factory(
  { name: 'describedAs', required: ['text', 'expected'] },
  <const V, C = never>(text: string, expected: Expected<V, C>): Matcher<Judged<V, C>, Proof<V>> => {
    requireType('describedAs', 'a description first', text, 'string');
    const matcher = operand('describedAs', expected);
    return builtIn(
      () => text,
      (actual, context) => evaluate(matcher, actual, context),
      traitsOf(matcher),
    );
  },
);
