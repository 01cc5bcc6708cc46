import { builtIn } from '../../src/matcher/judging/built-in';
import { outcomeOf, wrongType } from '../../src/matcher/judging/outcome';
import type { Matcher } from '../../src/matcher/matcher';

export function numberMatcher(noun: string, accepts: (actual: unknown) => boolean): Matcher<number> {
  return builtIn(
    () => noun,
    (actual) =>
      typeof actual === 'number' ? outcomeOf(accepts(actual)) : wrongType(actual, 'a number', 'isNumber()'),
  );
}
