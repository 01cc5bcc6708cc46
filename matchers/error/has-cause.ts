import { phrase } from '../../src/description/phrase';
import { descriptionOf } from '../../src/description/printing/print';
import type { Check } from '../../src/matcher/custom/check';
import { defineMatcher } from '../../src/matcher/custom/define-matcher';
import { namedType } from '../../src/matcher/custom/type-test';
import type { Matcher } from '../../src/matcher/matcher';
import { factory } from '../../src/shared/factory';
import { listingChecks } from '../../src/shared/listing-checks';
import { isObjectLike } from '../../src/value/read';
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
  {
    name: 'hasCause',
    required: ['cause'],
    refusesIndex: true,
    ifTooMany: 'Use hasCause(allOf(…)).',
    ifTooFew: 'a class or a matcher. For any cause, pass anything()',
  },
  <V>(cause: ExpectedError<V>): Matcher<{ message: string }> => {
    const matcher = errorMatcher('hasCause', [cause], 1) as Matcher;
    return defineMatcher(
      namedType<{ message: string }>('an error', isObjectLike, 'instanceOf(Error)'),
      () => phrase`an error whose cause is ${descriptionOf(matcher)}`,
      listingChecks((_error: object, check: Check) => check.property('cause', matcher)),
    );
  },
);
