import { MATCH } from '../equality/verdict';
import { evaluate } from './evaluate';
import type { Matcher } from './matcher';
import { requireMatcher } from './require-matcher';

/** A type guard if the matcher proves a type, and otherwise a plain predicate. */
export type Predicate<Proven> = unknown extends Proven
  ? (actual: unknown) => boolean
  : <A>(actual: A | Proven) => actual is Proven extends A ? Proven : Extract<A, Proven>;

/**
 * Turns a matcher into a predicate for `filter`, `find` or an `if`. It narrows by what the matcher proves.
 *
 * @example
 * ```ts
 * const words: string[] = [1, 'a', null].filter(asPredicate(isString()));
 * assertThat(words, containsExactly('a'));
 * ```
 */
export function asPredicate<T, Proven>(matcher: Matcher<T, Proven>): Predicate<Proven>;
export function asPredicate(matcher: Matcher): (actual: unknown) => boolean {
  requireMatcher('asPredicate', matcher);
  return (actual) => evaluate(matcher, actual).verdict === MATCH;
}
