import { hasMethod } from '../value/read';
import { equalityMatcher } from './equal';
import { isMatcher, type Matcher } from './matcher';
import { badArgument, requireNumber } from './misuse';
import type { Expected, Judged, Proof } from './types';
import { refuseUncalled } from './uncalled';

/**
 * Returns a matcher as it is, and turns any other value into `equalTo(value)`. With it, a custom matcher can
 * take a value or a matcher, as the built-in ones do.
 *
 * @example
 * ```ts
 * assertThat(5, asMatcher(greaterThan(3)));
 * assertThat(5, asMatcher(3)); // fails: was <5>
 * ```
 */
export function asMatcher<const V, C = never>(value: Expected<V, C>): Matcher<Judged<V, C>, Proof<V>> {
  return toMatcher(value);
}

/** `asMatcher` for the catalogue, whose factories state their own types. */
export function toMatcher<T = unknown, Proven = unknown>(value: unknown): Matcher<T, Proven> {
  if (isMatcher(value)) return value as Matcher<T, Proven>;
  refuseUncalled(value);
  return equalityMatcher(value);
}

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
  if (typeof value !== 'string' && !isMatcher(value) && !hasMethod(value, 'asymmetricMatch'))
    throw badArgument(caller, wanted, value);
  return toMatcher(value);
}
