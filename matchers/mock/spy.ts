import { print } from '../../src/description/printing/print';
import { namedType } from '../../src/matcher/custom/type-test';
import { builtIn } from '../../src/matcher/judging/built-in';
import { type Outcome, wrongType } from '../../src/matcher/judging/outcome';
import type { Matcher } from '../../src/matcher/matcher';
import { type Calls, recordsOf, type SpyRecords } from './spy-records';

/** A spy that may have been called with `Args`. The type that `jest.spyOn` gives is not a function's. */
export type Spy<Args extends readonly unknown[] = never> =
  ((...args: Args) => unknown) | { mock: { calls: Args[] } };

/** The type that the matchers of spies judge. */
export const A_SPY = namedType<Spy>('a spy', (value) => recordsOf(value) !== undefined);

/** A matcher of spies, which cannot judge any other function. */
export function spyMatcher<T>(
  text: () => string,
  judge: (calls: Calls, records: SpyRecords) => Outcome,
): Matcher<T> {
  return builtIn(text, (actual) => {
    const records = recordsOf(actual);
    return records ? judge(records.calls, records) : wrongType(actual, 'a spy');
  });
}

/** "was called 2 times: [1], [2]". */
export function callSummary(calls: Calls): string {
  return calls.length === 0
    ? 'was never called'
    : `was called ${calls.length} ${calls.length === 1 ? 'time' : 'times'}: ${print(calls).slice(1, -1)}`;
}
