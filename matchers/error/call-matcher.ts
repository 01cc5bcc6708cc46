import { call, type Call } from '../../src/matcher/call';
import { defineMatcher } from '../../src/matcher/define-matcher';
import type { Matcher } from '../../src/matcher/matcher';
import { type Outcome, wrongType } from '../../src/matcher/outcome';
import { CALLS_ACTUAL } from '../../src/matcher/protocol';

/** A matcher of what a function does when called. */
export function callMatcher<T>(text: () => string, judge: (result: Call) => Outcome): Matcher<T> {
  return defineMatcher(
    text,
    (actual) =>
      typeof actual === 'function'
        ? judge(call(actual as () => unknown))
        : wrongType(actual, 'a function', 'isFunction()'),
    CALLS_ACTUAL,
  );
}
