import { showExpected } from '../description/printing/print';
import { factory, refuseUncalled } from '../shared/factory';
import { equalityMatcher, PLAIN_ARGUMENT } from './equal-values';
import { builtIn } from './judging/built-in';
import { isMatcher, type Matcher } from './matcher';
import { equalToPlain } from './plain-objects';
import type { Expected, Judged, Proof } from './types/expected';

/**
 * Returns a matcher as it is, and turns any other value into a matcher of equal ones. With it, a custom matcher
 * can take a value or a matcher, as the built-in ones do.
 *
 * @param value - A value or a matcher.
 * @example
 * ```ts
 * assertThat(5, asMatcher(greaterThan(3)));
 * assertThat(5, asMatcher(3)); // fails: was <5>
 * ```
 */
export const asMatcher = factory(
  { name: 'asMatcher', required: ['value'] },
  <const V, C = never>(value: Expected<V, C>): Matcher<Judged<V, C>, Proof<V>> => toMatcher(value),
);

/** `asMatcher` for the catalogue, whose factories state their own types. */
export function toMatcher<T = unknown, Proven = unknown>(value: unknown): Matcher<T, Proven> {
  if (typeof value !== 'object') return toWholeMatcher(value);
  if (isMatcher(value)) return value as Matcher<T, Proven>;
  return builtIn(
    () => showExpected(value),
    (actual, context) => equalToPlain(actual, value, context),
  );
}

/** The same, where a plain value clearly means the whole value, and so is never in doubt. */
export function toWholeMatcher<T = unknown, Proven = unknown>(value: unknown): Matcher<T, Proven> {
  if (isMatcher(value)) return value as Matcher<T, Proven>;
  refuseUncalled(value);
  return equalityMatcher(value, PLAIN_ARGUMENT);
}
