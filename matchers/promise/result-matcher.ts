import {
  builtIn,
  describe,
  isObjectLike,
  type Matcher,
  type Outcome,
  read,
  Trait,
  wrongType,
} from '../../src/toolkit';

export function resultMatcher<T>(
  status: string,
  matcher: Matcher | undefined,
  judge: (result: PromiseSettledResult<unknown>) => Outcome,
): Matcher<T> {
  return builtIn(
    () => `a promise ${status}${matcher ? ` with ${describe(matcher)}` : ''}`,
    (actual) => {
      const found = isObjectLike(actual) && read(actual, 'status');
      if (found !== 'fulfilled' && found !== 'rejected') {
        return wrongType(actual, 'a result from promiseThat or Promise.allSettled');
      }
      return judge(actual as PromiseSettledResult<unknown>);
    },
    Trait.TakesResults,
  );
}
