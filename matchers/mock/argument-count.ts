import { phrase } from '../../src/description/phrase';
import { MATCH } from '../../src/equality/verdict';
import { SECOND_READING } from '../../src/matcher/judging/doubts';
import type { Outcome } from '../../src/matcher/judging/outcome';
import type { MatchContext } from '../../src/matcher/protocol';
import { ANYTHING_MARK } from '../../src/shared/anything-mark';
import type { Doubt } from '../../src/shared/doubts';
import { isObjectLike } from '../../src/value/read';
import { type Calls, callsOf } from '../../src/value/spy-records';
import { callSummary } from './spy';

/**
 * A call must have exactly as many arguments as are expected. A test often names only the first ones, and may write `anything()` for
 * one that the call need not have.
 */
export function doubtAboutCount(
  calls: readonly (readonly unknown[])[],
  expected: readonly unknown[],
  judge: (calls: Calls, context: MatchContext) => Outcome,
  inCalls: (call: string) => string,
): Doubt | undefined {
  const { length } = expected;
  if (length === 0 || calls.every((call) => call.length === length)) return undefined;
  const least = expected.findLastIndex((one) => !isObjectLike(one) || !(ANYTHING_MARK in one)) + 1;
  const resized = callsOf(calls, (call) =>
    call.length < least ? call : Array.from({ length }, (_, index) => call[index]),
  );
  // With the right number of arguments, a plain object among them may be in doubt too.
  const doubts: MatchContext['doubts'] = { first: undefined };
  const { verdict } = judge(resized, { ...SECOND_READING, doubts, isNegated: true });
  const further = verdict === MATCH ? undefined : doubts.first;
  if (verdict !== MATCH && !further) return undefined;
  const likely =
    least === 0
      ? 'wasCalled()'
      : `hasCalls(${inCalls('startsWithItems(…)')})${least < length ? ', without the last anything()' : ''}`;
  return {
    because: () =>
      phrase`a call differs by its number of arguments: the spy ${callSummary(callsOf(calls, (call) => call))}`,
    advice: `a call must have exactly these arguments. To check only the first ones, write ${likely}. To mean all of them, write hasCalls(${inCalls('[…]')}).${further ? ` Also, ${further.advice}` : ''}`,
  };
}
