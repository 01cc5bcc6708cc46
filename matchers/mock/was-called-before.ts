import { choice, phrase } from '../../src/description/phrase';
import { brief, showExpected } from '../../src/description/printing/print';
import { badArgument } from '../../src/matcher/arguments/plain-arguments';
import { defineMatcher } from '../../src/matcher/custom/define-matcher';
import type { Matcher } from '../../src/matcher/matcher';
import { factory } from '../../src/shared/factory';
import { nameOfSpy, recordsOf, type SpyRecords } from '../../src/value/spy-records';
import { A_SPY, type Spy } from './spy';

/**
 * Matches a spy whose first call came before the first call of another. Both must have been called. It *cannot judge*
 * spies that keep no common order: those of two libraries or of two Sinon sandboxes, and those of `node:test`.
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
  { name: 'wasCalledBefore', required: ['other'] },
  (other: Spy | { mock: object }): Matcher<Spy> => {
    if (!recordsOf(other)) throw badArgument('wasCalledBefore', 'a spy', other);
    return defineMatcher(
      A_SPY,
      () => {
        const name = nameOfSpy(recordsOf(other) as SpyRecords);
        return phrase`a spy first called before ${name ? choice(showExpected(other), `the spy ${brief(name)}`) : showExpected(other)}`;
      },
      (spy, check) => {
        const [earlier, later] = [recordsOf(spy), recordsOf(other)] as SpyRecords[];
        const [counter, first] = earlier.order() ?? [];
        const [otherCounter, otherFirst] = later.order() ?? [];
        const noCommonOrder = 'was a spy that keeps no order in common with it';
        if (!counter || counter !== otherCounter) return check.cannotJudge(noCommonOrder);
        if (earlier.calls.length === 0 || later.calls.length === 0) {
          check.found(
            earlier.calls.length === 0 ? 'was never called' : 'was called, but the other spy never was',
          );
          return false;
        }
        if (first === undefined || otherFirst === undefined || first === otherFirst) {
          return check.cannotJudge(noCommonOrder);
        }
        check.found(`was first called ${first < otherFirst ? 'before' : 'after'} it`);
        return first < otherFirst;
      },
    );
  },
);
