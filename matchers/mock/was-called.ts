import { phrase } from '../../src/description/phrase';
import { descriptionOf } from '../../src/description/printing/print';
import { MATCH, MISMATCH } from '../../src/equality/verdict';
import { evaluate } from '../../src/matcher/judging/evaluate';
import { saying } from '../../src/matcher/judging/outcome';
import type { Matcher } from '../../src/matcher/matcher';
import { factory } from '../../src/shared/factory';
import { countMatcher } from '../arguments';
import { callSummary, type Spy, spyMatcher } from './spy';

/**
 * Matches a spy that was called at least once. Spies may be from Jest, Vitest, `node:test`, Sinon or Jasmine.
 *
 * @example
 * ```ts
 * import { mock } from 'node:test';
 *
 * const save = mock.fn();
 * assertThat(save, wasCalled()); // fails: was never called
 * save();
 * assertThat(save, wasCalled());
 * ```
 */
export const wasCalled = factory(
  {
    name: 'wasCalled',
    ifTooMany: 'For a number of calls use wasCalledTimes(…), and for their arguments wasCalledWith(…).',
  },
  (): Matcher<Spy> =>
    spyMatcher(
      () => 'a spy that was called',
      (calls) => saying(calls.length > 0 ? MATCH : MISMATCH, () => callSummary(calls)),
    ),
);

/**
 * Matches a spy by how many times it was called.
 *
 * @param times - A number, or a matcher of one.
 * @example
 * ```ts
 * import { mock } from 'node:test';
 *
 * const save = mock.fn((id: number) => id);
 * save(7);
 * assertThat(save, wasCalledTimes(1));
 * assertThat(save, wasCalledTimes(greaterThan(1))); // fails: was called 1 time: [7]
 * ```
 */
export const wasCalledTimes = factory(
  { name: 'wasCalledTimes', required: ['times'] },
  (times: number | Matcher<number>): Matcher<Spy> => {
    const matcher = countMatcher('wasCalledTimes', times);
    return spyMatcher(
      () => phrase`a spy whose number of calls is ${descriptionOf(matcher)}`,
      (calls, context) => saying(evaluate(matcher, calls.length, context).verdict, () => callSummary(calls)),
    );
  },
);
