import { describe } from '../../src/description/string-description';
import { requireOne } from '../../src/matcher/arguments/plain-arguments';
import { builtIn } from '../../src/matcher/judging/built-in';
import { byPart } from '../../src/matcher/judging/evaluate';
import { wrongType } from '../../src/matcher/judging/outcome';
import type { Matcher } from '../../src/matcher/matcher';
import { isObjectLike } from '../../src/value/read';
import { checkProperty } from '../object/property';
import { errorMatcher, type ExpectedError } from './expected-error';

/**
 * Matches an error whose `cause` is an instance of a class, or matches.
 *
 * @example
 * ```ts
 * const error = new Error('Load failed', { cause: new SyntaxError('Bad JSON') });
 * assertThat(error, hasCause(SyntaxError));
 * assertThat(error, hasCause(hasMessage('Timeout'))); // fails: .cause.message was "Bad JSON", expected "Timeout"
 * ```
 */
export function hasCause<V>(cause: ExpectedError<V>): Matcher<{ message: string }> {
  requireOne('hasCause', arguments, 'anything() or allOf(…)');
  const matcher = errorMatcher('hasCause', [cause], 1) as Matcher;
  return builtIn(
    () => `an error whose cause is ${describe(matcher)}`,
    (actual) =>
      isObjectLike(actual)
        ? byPart(checkProperty(actual, 'cause', matcher))
        : wrongType(actual, 'an error', 'instanceOf(Error)'),
  );
}
