import {
  blaming,
  byPart,
  check,
  type Expected,
  factory,
  type Judged,
  MATCH,
  type Matcher,
  MISMATCH,
  optionalMatcher,
  print,
  saying,
} from '../../src/core';
import { resultMatcher } from './result-matcher';

/**
 * Matches the result of a promise that was fulfilled, and if given a value or a matcher, with a value that
 * matches. Use it with {@link promiseThat}, or on what `Promise.allSettled` gives.
 *
 * @param expected - A value or a matcher for the value. Without it, any will do.
 * @example
 * ```ts
 * await promiseThat(Promise.resolve(3), fulfilled(between(2, 4)));
 * await promiseThat(Promise.reject(new Error('Offline')), fulfilled()); // fails: was rejected with Error("Offline")
 * ```
 */
export const fulfilled = factory(
  'fulfilled(expected?)',
  <const V = unknown, C = never>(
    ...expected: [expected?: Expected<V, C>]
  ): Matcher<PromiseSettledResult<Judged<V, C>>> => {
    const matcher = optionalMatcher(expected);
    return resultMatcher('fulfilled', matcher, (result) => {
      if (result.status === 'rejected') {
        return blaming(
          result.reason,
          saying(MISMATCH, () => `was rejected with ${print(result.reason)}`),
        );
      }
      return matcher
        ? byPart(check(matcher, result.value, 'value'))
        : saying(MATCH, () => `was fulfilled with ${print(result.value)}`);
    });
  },
);
