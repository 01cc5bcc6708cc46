import {
  badArgument,
  CANNOT_JUDGE,
  factory,
  MATCH,
  type Matcher,
  MISMATCH,
  print,
  saying,
} from '../../src/core';
import { callSummary, type Spy, spyMatcher } from './spy';
import { recordsOf } from './spy-records';

/**
 * Matches a spy whose first call came before the first call of another. Both must have been called. It *cannot judge*
 * spies that keep no common order: those of two libraries, and those of `node:test`.
 *
 * @param other - The spy that should have been called later.
 * @example
 * ```ts
 * import { fn } from 'jest-mock';
 *
 * const [open, read] = [fn(), fn()];
 * open();
 * read();
 * assertThat(open, wasCalledBefore(read));
 * assertThat(read, wasCalledBefore(open)); // fails: was first called after it
 * ```
 */
export const wasCalledBefore = factory(
  'wasCalledBefore(other)',
  (other: Spy | { mock: object }): Matcher<Spy> => {
    if (!recordsOf(other)) throw badArgument('wasCalledBefore', 'a spy', other);
    return spyMatcher(
      () => `a spy first called before ${print(other)}`,
      (calls, records) => {
        const later = recordsOf(other);
        const [[counter, first] = [], [otherCounter, otherFirst] = []] = [records.order(), later?.order()];
        const unordered = saying(CANNOT_JUDGE, () => 'was a spy that keeps no order in common with it');
        if (!counter || counter !== otherCounter) return unordered;
        if (calls.length === 0) return saying(MISMATCH, () => callSummary(calls));
        if (later?.calls.length === 0) {
          return saying(MISMATCH, () => 'was called, but the other spy never was');
        }
        if (first === undefined || otherFirst === undefined || first === otherFirst) return unordered;
        return saying(
          first < otherFirst ? MATCH : MISMATCH,
          () => `was first called ${first < otherFirst ? 'before' : 'after'} it`,
        );
      },
    );
  },
);
