import type { Step } from '../../src/description/findings/path';
import {
  choice,
  joined,
  type LazyPhrase,
  lengthOf,
  type Phrase,
  phrase,
  type PrintedList,
  valueNode,
  withCountOfRest,
} from '../../src/description/phrase';
import { brief } from '../../src/description/printing/print';
import { literal } from '../../src/description/printing/printer';
import { valueWidth } from '../../src/description/settings';
import { plural } from '../../src/description/text';
import { namedType } from '../../src/matcher/custom/type-test';
import { itemLines, type ItemNames, takesLines } from '../../src/matcher/item-lines';
import { builtIn } from '../../src/matcher/judging/built-in';
import { judgePart } from '../../src/matcher/judging/evaluate';
import { findMatch } from '../../src/matcher/judging/find-match';
import { type Outcome, wrongType } from '../../src/matcher/judging/outcome';
import type { Matcher } from '../../src/matcher/matcher';
import type { MatchContext } from '../../src/matcher/protocol';
import { type Calls, nameOfSpy, recordsOf, type SpyRecords } from '../../src/value/spy-records';

/** A spy that may have been called with `Args`. The type that `jest.spyOn` gives is not a function's. */
export type Spy<Args extends readonly unknown[] = never> =
  ((...args: Args) => unknown) | { mock: { calls: Args[] } };

/** The type that the matchers of spies judge. */
export const A_SPY = namedType<Spy>('a spy', (value) => recordsOf(value) !== undefined);

/** A matcher of spies, which cannot judge any other function. */
export function spyMatcher<T>(
  text: LazyPhrase,
  judge: (calls: Calls, context: MatchContext | undefined, records: SpyRecords) => Outcome,
): Matcher<T> {
  return builtIn(text, (actual, context) => {
    const records = recordsOf(actual);
    return records ? naming(records, judge(records.calls, context, records)) : wrongType(actual, 'a spy');
  });
}

/** Makes a failure give the name of a spy that has one of its own. */
function naming(records: SpyRecords, { verdict, explain }: Outcome): Outcome {
  return {
    verdict,
    explain(report) {
      explain?.(report);
      report.addContext(() => {
        const name = nameOfSpy(records);
        return name && `the spy ${brief(name)}`;
      }, true);
    },
  };
}

/** Calls that take more characters than this get a line each. */
const FEW_CHARACTERS = 50;

/** "was called 2 times: [1], [2]". */
export function callSummary(calls: Calls): Phrase {
  if (calls.length === 0) return 'was never called';
  const { items, leftOut } = literal(calls.all(), valueWidth()) as PrintedList;
  const opening = `was called ${plural(calls.length, 'time')}:`;
  const inLine = valueNode(joined(withCountOfRest(items, leftOut), ', '), 'actual');
  const plain = phrase`${opening} ${inLine}`;
  const getsLines = takesLines(inLine) || (calls.length > 1 && lengthOf(inLine) > FEW_CHARACTERS);
  return getsLines ? choice(plain, phrase`${opening}${itemLines(calls.all(), BY_NUMBER)}`) : plain;
}

const BY_NUMBER: ItemNames = { label: (index) => `${index + 1}.`, name: (index) => `call ${index + 1}` };

/** Matches if some call does. A spy with one call has no nearest call, so only the differences of that call are shown. */
export function findCall(
  matcher: Matcher,
  calls: Calls,
  count: number,
  partAt: (index: number) => readonly [part: unknown, step: Step],
  lack: LazyPhrase,
  context: MatchContext | undefined,
): Outcome {
  if (calls.length === 1 && count === 1) return judgePart(matcher, ...partAt(0), context);
  return findMatch(matcher, count, partAt, lack, context);
}
