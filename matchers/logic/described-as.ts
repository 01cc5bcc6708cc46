import {
  builtIn,
  evaluate,
  type Expected,
  factory,
  type Judged,
  type Matcher,
  operand,
  type Proof,
  requireType,
  traitsOf,
} from '../../src/toolkit';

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
