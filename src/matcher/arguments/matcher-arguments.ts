import { isProxyMock } from '../../value/probe';
import { brandOf } from '../../value/type-of';
import { toMatcher, toWholeMatcher } from '../as-matcher';
import { isMatcher, type Matcher } from '../matcher';
import { badArgument } from './plain-arguments';
import { bareFunction } from './require-matcher';

export function requirePattern(caller: string, pattern: unknown): object {
  if (brandOf(pattern) === 'Object' && !isMatcher(pattern)) return pattern as object;
  throw badArgument(caller, 'a plain object of values or matchers, as in { id: 1 }', pattern);
}

/** The matcher for an argument of `anyOf`, `having` or a similar factory. A bare function is refused: `anyOf(isNull)` would never match. */
export function operand<T = unknown, Proven = unknown>(caller: string, value: unknown): Matcher<T, Proven> {
  refuseBareFunction(caller, value);
  return toMatcher(value);
}

/** The same for `is`, `not` and `noneOf`, in which a plain value means the whole value. */
export function wholeOperand<T = unknown, Proven = unknown>(
  caller: string,
  value: unknown,
): Matcher<T, Proven> {
  refuseBareFunction(caller, value);
  return toWholeMatcher(value);
}

function refuseBareFunction(caller: string, value: unknown): void {
  if (typeof value === 'function' && !isMatcher(value) && !isProxyMock(value)) {
    throw bareFunction(caller, value);
  }
}
