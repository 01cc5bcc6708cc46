import { print, showExpected } from '../../description/printing/print';
import { isAsymmetricMatcher } from '../../value/foreign-matchers';
import { allItems, isIterable } from '../../value/items';
import { answerOf } from '../arguments/answers';
import type { Matcher } from '../matcher';
import { builtIn } from './built-in';
import { outcomeOf } from './outcome';

type Equals = (actual: unknown, expected: unknown) => boolean;

/** Wraps a matcher of another library. Jasmine's matchers compare through helpers that their caller must pass in. */
export function fromForeign(foreign: object, isEqual: Equals): Matcher {
  const matcher = foreign as Record<
    'asymmetricMatch' | 'test',
    (actual: unknown, helpers?: unknown) => unknown
  >;
  const ask = (actual: unknown): unknown => {
    if (!isAsymmetricMatcher(foreign)) return matcher.test(actual);
    // Jest's and Vitest's, which have $$typeof, bring their own equality.
    return matcher.asymmetricMatch(actual, '$$typeof' in matcher ? undefined : jasmineHelpers(isEqual));
  };
  return builtIn(
    () => showExpected(foreign),
    (actual) => outcomeOf(answerOf(ask(actual), 'asymmetricMatch()')),
  );
}

function jasmineHelpers(isEqual: Equals): object {
  // Some of Jasmine's matchers pass the expected value first, and others pass it second.
  const equals: Equals = (one, other) => isEqual(other, one) || isEqual(one, other);
  return {
    equals,
    contains: (haystack: unknown, needle: unknown): boolean =>
      typeof haystack === 'string'
        ? typeof needle === 'string' && haystack.includes(needle)
        : isIterable(haystack) && allItems(haystack).some((item) => equals(item, needle)),
    pp: (value: unknown): string => print(value),
  };
}
