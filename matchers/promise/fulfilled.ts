import { phrase } from '../../src/description/phrase';
import { showActual } from '../../src/description/printing/print';
import { MATCH, MISMATCH } from '../../src/equality/verdict';
import { judgePart } from '../../src/matcher/judging/evaluate';
import { saying } from '../../src/matcher/judging/outcome';
import type { Matcher } from '../../src/matcher/matcher';
import type { Expected, Judged } from '../../src/matcher/types/expected';
import { factory } from '../../src/shared/factory';
import { optionalMatcher } from '../arguments';
import { judgeThrown } from '../error/thrown';
import { resultMatcher } from './result-matcher';

/**
 * Matches the result of a promise that was fulfilled. If a value or a matcher is given, the promise's value must
 * match it. Use it with {@link promiseThat}, or on what `Promise.allSettled` gives.
 *
 * @param expected - A value or a matcher for the value. Without it, any will do.
 * @example
 * ```ts
 * await promiseThat(Promise.resolve(3), fulfilled(between(2, 4)));
 * await promiseThat(Promise.reject(new Error('Offline')), fulfilled()); // fails: was rejected with Error("Offline")
 * ```
 */
export const fulfilled = factory(
  { name: 'fulfilled', optional: ['expected'] },
  <const V = unknown, C = never>(
    ...expected: [expected?: Expected<V, C>]
  ): Matcher<PromiseSettledResult<Judged<V, C>>> => {
    const matcher = optionalMatcher(expected);
    return resultMatcher('fulfilled', matcher, (result, context) => {
      if (result.status === 'rejected') {
        return { ...judgeThrown('reason', 'was rejected with', result.reason), verdict: MISMATCH };
      }
      return matcher
        ? judgePart(matcher, result.value, 'value', context)
        : saying(MATCH, () => phrase`was fulfilled with ${showActual(result.value)}`);
    });
  },
);
