import { isForeignMatcher } from '../../value/foreign-matchers';
import { isProxyMock } from '../../value/probe';
import { brandOf } from '../../value/type-of';
import { toMatcher } from '../as-matcher';
import { isMatcher, type Matcher } from '../matcher';
import { badArgument, requireNumber } from './plain-arguments';
import { bareFunction } from './require-matcher';

/** The matcher for an argument that may be left out, which is not the same as passing `undefined`. */
export function optionalMatcher(given: readonly unknown[]): Matcher | undefined {
  return given.length > 0 ? toMatcher(given[0]) : undefined;
}

/** The matcher for a number of things. A plain value that is no count could never match. */
export function countMatcher(caller: string, value: unknown): Matcher {
  if (!isMatcher(value) && !isForeignMatcher(value)) {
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
  if (typeof value !== 'string' && !isMatcher(value) && !isForeignMatcher(value)) {
    throw badArgument(caller, wanted, value);
  }
  return toMatcher(value);
}

export function requirePattern(caller: string, pattern: unknown): object {
  if (brandOf(pattern) === 'Object' && !isMatcher(pattern)) return pattern as object;
  throw badArgument(caller, 'a plain object of values or matchers, as in { id: 1 }', pattern);
}

/** A logic matcher's argument. A bare function is refused: `not(isNull)` would pass for every value. */
export function operand<T = unknown, Proven = unknown>(caller: string, value: unknown): Matcher<T, Proven> {
  if (typeof value === 'function' && !isMatcher(value) && !isProxyMock(value)) {
    throw bareFunction(caller, value);
  }
  return toMatcher(value);
}
