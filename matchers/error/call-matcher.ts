import {
  builtIn,
  call,
  type Call,
  CALLS_ACTUAL,
  type Matcher,
  type Outcome,
  wrongType,
} from '../../src/core';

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
