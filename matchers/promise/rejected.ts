import { type Class, factory, type Matcher, MISMATCH, print, saying } from '../../src/core';
import { errorMatcher, type ExpectedError, judgeError } from '../error/expected-error';
import type { ExpectedMessage } from '../error/has-message';
import { resultMatcher } from './result-matcher';

/**
 * Matches the result of a promise that was rejected. It takes the same arguments as {@link throws}.
 *
 * @param reason - A class, a matcher, or a value for the reason to equal.
 * @param message - The whole message, a RegExp to find in it, or a matcher.
 * @example
 * ```ts
 * await promiseThat(Promise.reject(new RangeError('Too far')), rejected(RangeError, 'Too far'));
 * await promiseThat(Promise.resolve(3), rejected()); // fails: was fulfilled with <3>
 * ```
 */
export const rejected = factory(
  'rejected(reason?, message?)',
  <V = Class<unknown>>(
    ...expected: [reason?: ExpectedError<V>, message?: ExpectedMessage]
  ): Matcher<PromiseSettledResult<unknown>> => {
    const matcher = errorMatcher('rejected', expected, expected.length);
    return resultMatcher('rejected', matcher, (result) =>
      result.status === 'rejected'
        ? judgeError('reason', 'was rejected with', result.reason, matcher)
        : saying(MISMATCH, () => `was fulfilled with ${print(result.value)}`),
    );
  },
);
