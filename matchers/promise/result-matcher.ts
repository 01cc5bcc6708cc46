import { phrase } from '../../src/description/phrase';
import { descriptionOf } from '../../src/description/printing/print';
import { builtIn } from '../../src/matcher/judging/built-in';
import { type Outcome, wrongType } from '../../src/matcher/judging/outcome';
import type { Matcher } from '../../src/matcher/matcher';
import { type MatchContext, Trait } from '../../src/matcher/protocol';
import { isObjectLike, read } from '../../src/value/read';

export function resultMatcher<T>(
  status: string,
  matcher: Matcher | undefined,
  judge: (result: PromiseSettledResult<unknown>, context?: MatchContext) => Outcome,
): Matcher<T> {
  return builtIn(
    () => phrase`a promise ${status}${matcher ? phrase` with ${descriptionOf(matcher)}` : ''}`,
    (actual, context) => {
      const found = isObjectLike(actual) && read(actual, 'status');
      if (found !== 'fulfilled' && found !== 'rejected') {
        return wrongType(actual, 'a result from promiseThat or Promise.allSettled');
      }
      return judge(actual as PromiseSettledResult<unknown>, context);
    },
    Trait.TakesResults,
  );
}
