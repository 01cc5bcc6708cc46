import { phrase } from '../../src/description/phrase';
import { showActual } from '../../src/description/printing/print';
import { MISMATCH } from '../../src/equality/verdict';
import { saying } from '../../src/matcher/judging/outcome';
import type { Matcher } from '../../src/matcher/matcher';
import type { Class } from '../../src/matcher/types/expected';
import { factory } from '../../src/shared/factory';
import { errorMatcher, type ExpectedError, withDoubtAboutClass } from '../error/expected-error';
import type { ExpectedMessage } from '../error/has-message';
import { judgeThrown } from '../error/thrown';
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
  { name: 'rejected', optional: ['reason', 'message'] },
  <V = Class<unknown>>(
    ...expected: [reason?: ExpectedError<V>, message?: ExpectedMessage]
  ): Matcher<PromiseSettledResult<unknown>> => {
    const matcher = errorMatcher('rejected', expected, expected.length);
    return resultMatcher('rejected', matcher, (result, context) => {
      if (result.status === 'fulfilled') {
        return saying(MISMATCH, () => phrase`was fulfilled with ${showActual(result.value)}`);
      }
      const outcome = judgeThrown('reason', 'was rejected with', result.reason, matcher, context);
      return withDoubtAboutClass(outcome, 'rejected', expected[0], result.reason);
    });
  },
);
