import {
  builtIn,
  byPart,
  checkProperty,
  describe,
  factory,
  isObjectLike,
  type Matcher,
  wrongType,
} from '../../src/core';
import { errorMatcher, type ExpectedError } from './expected-error';

/**
 * Matches an error whose `cause` is an instance of a class, or matches.
 *
 * @param cause - A class, a matcher, or a value for the cause to equal.
 * @example
 * ```ts
 * const error = new Error('Load failed', { cause: new SyntaxError('Bad JSON') });
 * assertThat(error, hasCause(SyntaxError));
 * assertThat(error, hasCause(hasMessage('Timeout'))); // fails: .cause.message was "Bad JSON", expected "Timeout"
 * ```
 */
export const hasCause = factory(
  'hasCause(cause)',
  <V>(cause: ExpectedError<V>): Matcher<{ message: string }> => {
    const matcher = errorMatcher('hasCause', [cause], 1) as Matcher;
    return builtIn(
      () => `an error whose cause is ${describe(matcher)}`,
      (actual) =>
        isObjectLike(actual)
          ? byPart(checkProperty(actual, 'cause', matcher))
          : wrongType(actual, 'an error', 'instanceOf(Error)'),
    );
  },
  { several: 'hasCause(allOf(…))', fewer: 'a class or a matcher. For any cause, pass anything()' },
);
