import { print } from '../../src/description/print';
import { describe } from '../../src/description/string-description';
import { MATCH, MISMATCH } from '../../src/equality/verdict';
import { optionalMatcher } from '../../src/matcher/arguments/matcher-arguments';
import { builtIn } from '../../src/matcher/judging/built-in';
import { byPart, check } from '../../src/matcher/judging/evaluate';
import { type Outcome, saying, wrongType } from '../../src/matcher/judging/outcome';
import type { Matcher } from '../../src/matcher/matcher';
import { ABOUT_RESULTS } from '../../src/matcher/protocol';
import type { Class, Expected, Judged } from '../../src/matcher/types/expected';
import { isObjectLike, read } from '../../src/value/read';
import { errorMatcher, type ExpectedError, judgeError } from '../error/expected-error';
import type { ExpectedMessage } from '../error/has-message';

/**
 * Matches the result of a promise that was fulfilled, and if given a value or a matcher, with a value that
 * matches. Use it with {@link promiseThat}, or on what `Promise.allSettled` gives.
 *
 * @example
 * ```ts
 * await promiseThat(Promise.resolve(3), fulfilled(between(2, 4)));
 * await promiseThat(Promise.reject(new Error('Offline')), fulfilled()); // fails: was rejected with Error("Offline")
 * ```
 */
export function fulfilled<const V = unknown, C = never>(
  ...expected: [expected?: Expected<V, C>]
): Matcher<PromiseSettledResult<Judged<V, C>>> {
  const matcher = optionalMatcher(expected);
  return resultMatcher('fulfilled', matcher, (result) => {
    if (result.status === 'rejected') {
      return saying(MISMATCH, () => `was rejected with ${print(result.reason)}`);
    }
    return matcher
      ? byPart(check(matcher, result.value, 'value'))
      : saying(MATCH, () => `was fulfilled with ${print(result.value)}`);
  });
}

/**
 * Matches the result of a promise that was rejected. It takes the same arguments as {@link throws}.
 *
 * @example
 * ```ts
 * await promiseThat(Promise.reject(new RangeError('Too far')), rejected(RangeError, 'Too far'));
 * await promiseThat(Promise.resolve(3), rejected()); // fails: was fulfilled with <3>
 * ```
 */
export function rejected<V = Class<unknown>>(
  ...expected: [reason?: ExpectedError<V>, message?: ExpectedMessage]
): Matcher<PromiseSettledResult<unknown>> {
  const matcher = errorMatcher('rejected', expected, expected.length);
  return resultMatcher('rejected', matcher, (result) =>
    result.status === 'rejected'
      ? judgeError('reason', 'was rejected with', result.reason, matcher)
      : saying(MISMATCH, () => `was fulfilled with ${print(result.value)}`),
  );
}

function resultMatcher<T>(
  status: string,
  matcher: Matcher | undefined,
  judge: (result: PromiseSettledResult<unknown>) => Outcome,
): Matcher<T> {
  return builtIn(
    () => `a promise ${status}${matcher ? ` with ${describe(matcher)}` : ''}`,
    (actual) => {
      const found = isObjectLike(actual) && read(actual, 'status');
      if (found !== 'fulfilled' && found !== 'rejected') {
        return wrongType(actual, 'a result from promiseThat or Promise.allSettled');
      }
      return judge(actual as PromiseSettledResult<unknown>);
    },
    ABOUT_RESULTS,
  );
}
