import { builtIn } from '../../src/matcher/judging/built-in';
import { call, type Call } from '../../src/matcher/judging/call';
import { type Outcome, wrongType } from '../../src/matcher/judging/outcome';
import type { Matcher } from '../../src/matcher/matcher';
import { CALLS_ACTUAL } from '../../src/matcher/protocol';

/** A matcher of what a function does when called. */
export function callMatcher<T>(text: () => string, judge: (result: Call) => Outcome): Matcher<T> {
  return builtIn(
    text,
    (actual) =>
      typeof actual === 'function'
        ? judge(call(actual as () => unknown))
        : wrongType(actual, 'a function', 'isFunction()'),
    CALLS_ACTUAL,
  );
}
