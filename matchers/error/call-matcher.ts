import { builtIn, call, type Matcher, type Outcome, Trait, wrongType } from '../../src/toolkit';

type Call = ReturnType<typeof call>;

/** A matcher of what a function does when it is called. */
export function callMatcher<T>(text: () => string, judge: (result: Call) => Outcome): Matcher<T> {
  return builtIn(
    text,
    (actual, context) => {
      if (typeof actual !== 'function') return wrongType(actual, 'a function', 'isFunction()');
      const result = (context?.calls?.get(actual) as Call | undefined) ?? call(actual as () => unknown);
      context?.calls?.set(actual, result);
      return judge(result);
    },
    Trait.CallsActual,
  );
}
