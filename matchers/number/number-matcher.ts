import { builtIn, type Matcher, outcomeOf, wrongType } from '../../src/core';

export function numberMatcher(noun: string, accepts: (actual: unknown) => boolean): Matcher<number> {
  return builtIn(
    () => noun,
    (actual) =>
      typeof actual === 'number' ? outcomeOf(accepts(actual)) : wrongType(actual, 'a number', 'isNumber()'),
  );
}
