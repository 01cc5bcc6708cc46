import type { LazyPhrase } from '../../src/description/phrase';
import { CANNOT_JUDGE } from '../../src/equality/verdict';
import { builtIn } from '../../src/matcher/judging/built-in';
import { type Outcome, saying, wrongType } from '../../src/matcher/judging/outcome';
import type { Matcher } from '../../src/matcher/matcher';
import { type MatchContext, Trait } from '../../src/matcher/protocol';
import { type Call, call } from '../../src/shared/call';

/** A matcher of what a function does when it is called. */
export function callMatcher<T>(
  text: LazyPhrase,
  judge: (result: Call, context?: MatchContext) => Outcome,
): Matcher<T> {
  return builtIn(
    text,
    (actual, context) => {
      if (typeof actual !== 'function') return wrongType(actual, 'a function', 'isFunction()');
      if (context?.isSecondReading) return saying(CANNOT_JUDGE, () => 'was not called a second time');
      const action = actual as () => unknown;
      const result =
        (context?.calls?.get(actual) as Call | undefined) ??
        (context?.watch ? context.watch.call(action) : call(action));
      context?.calls?.set(actual, result);
      // The result may be a function too, whose calls are not those of the branches around this matcher.
      return judge(result, context?.calls ? { ...context, calls: undefined } : context);
    },
    Trait.CallsActual,
  );
}
