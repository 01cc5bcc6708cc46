import {
  joined,
  type LazyPhrase,
  type Phrase,
  phrase,
  type PrintedList,
  valueNode,
  withCountOfRest,
} from '../../src/description/phrase';
import { literal } from '../../src/description/printing/printer';
import { valueWidth } from '../../src/description/settings';
import { plural } from '../../src/description/text';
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
  text: LazyPhrase,
  judge: (calls: Calls, records: SpyRecords) => Outcome,
): Matcher<T> {
  return builtIn(text, (actual) => {
    const records = recordsOf(actual);
    return records ? judge(records.calls, records) : wrongType(actual, 'a spy');
  });
}

/** "was called 2 times: [1], [2]". */
export function callSummary(calls: Calls): Phrase {
  if (calls.length === 0) return 'was never called';
  const { items, leftOut } = literal(calls, valueWidth()) as PrintedList;
  const shown = valueNode(joined(withCountOfRest(items, leftOut), ', '), 'actual');
  return phrase`was called ${plural(calls.length, 'time')}: ${shown}`;
}
