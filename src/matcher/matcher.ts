import type { Description, SelfDescribing } from '../description/description';
import { isForeignMatcher } from '../value/foreign-matchers';
import { answersAnyKey } from '../value/probe';
import { isObjectLike } from '../value/read';

/**
 * A test of a value that can say what it expects and why a value does not match. Any object with the three
 * methods is one.
 *
 * @typeParam T - What it judges. `assertThat` compiles if the actual's type overlaps this.
 * @typeParam Proven - What a match proves, and so what `assertThat` narrows the actual to.
 * @example
 * ```ts
 * const even: Matcher<number> = {
 *   matches: (actual) => Number(actual) % 2 === 0,
 *   describeTo: (description) => description.appendText('an even number'),
 *   describeMismatch: (actual, description) => description.appendValue(actual).appendText(' is odd'),
 * };
 * assertThat(2, even);
 * assertThat(3, even); // fails: <3> is odd
 * ```
 */
export interface Matcher<T = unknown, Proven = unknown> extends SelfDescribing {
  /** Whether the value matches. False for a value that it cannot judge, too. */
  matches(actual: unknown): boolean;
  /** Appends why the value does not match, as a phrase that reads well after "but:". */
  describeMismatch(actual: unknown, description: Description): void;
  /**
   * Carries the two types, and never exists at run time. It is a method, because a method's parameter may be
   * wider or narrower than the one asked for.
   *
   * @hidden
   */
  '~types'?(actual: T): Proven;
}

/**
 * Whether a value has the three methods of a {@link Matcher}.
 *
 * @param value - Any value.
 * @example
 * ```ts
 * assertThat(isMatcher(anything()), isTrue());
 * assertThat(isMatcher(anything), isFalse());
 * ```
 */
export function isMatcher(value: unknown): value is Matcher {
  if (!isObjectLike(value) || answersAnyKey(value)) return false;
  const methods = value as Partial<Matcher>;
  try {
    return (
      typeof methods.describeMismatch === 'function' &&
      typeof methods.describeTo === 'function' &&
      typeof methods.matches === 'function'
    );
  } catch {
    // A revoked proxy, or a getter that throws: no matcher behaves so.
    return false;
  }
}

/**
 * A `T`, or a matcher that may judge one. It is the type for a custom matcher's argument.
 *
 * @example
 * ```ts
 * const hasLength = (length: ValueOrMatcher<number>) => hasProperty('length', asMatcher(length));
 *
 * assertThat('abc', hasLength(3));
 * assertThat('abc', hasLength(lessThan(3))); // fails: .length was <3>, expected a number less than <3>
 * ```
 */
export type ValueOrMatcher<T> = T | Matcher<T> | (T extends unknown ? Matcher<T> : never);

/** Whether a value is a matcher of this library, of a test runner or of Sinon. */
export function isAnyMatcher(value: unknown): boolean {
  return isMatcher(value) || isForeignMatcher(value);
}
