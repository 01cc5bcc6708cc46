import { hasMethod } from '../../value/read';
import { toMatcher } from '../as-matcher';
import { isMatcher, type Matcher } from '../matcher';
import { badArgument, requireNumber } from './plain-arguments';

/** The matcher for an argument that may be left out, which is not the same as passing `undefined`. */
export function optionalMatcher(given: readonly unknown[]): Matcher | undefined {
  return given.length > 0 ? toMatcher(given[0]) : undefined;
}

/** The matcher for a number of things. A plain value that is no count could never match. */
export function countMatcher(caller: string, value: unknown): Matcher {
  if (!isMatcher(value) && !hasMethod(value, 'asymmetricMatch')) {
    requireNumber(
      caller,
      'a whole number of 0 or more, or a matcher',
      value,
      (count) => count >= 0 && count % 1 === 0,
    );
  }
  return toMatcher(value);
}

/** The matcher for a text. A plain value that is no string could never match. */
export function stringMatcher(caller: string, value: unknown, wanted = 'a string or a matcher'): Matcher {
  if (typeof value !== 'string' && !isMatcher(value) && !hasMethod(value, 'asymmetricMatch')) {
    throw badArgument(caller, wanted, value);
  }
  return toMatcher(value);
}
