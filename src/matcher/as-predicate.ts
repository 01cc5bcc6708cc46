import { MATCH } from '../equality/verdict';
import { factory } from '../shared/factory';
import { asEntryPoint } from '../shared/refusal';
import { requireMatcher } from './arguments/require-matcher';
import { evaluate } from './judging/evaluate';
import type { Matcher } from './matcher';
import type { Proved } from './types/narrowing';

/** A type guard if the matcher proves a type, and otherwise a plain predicate. */
export type Predicate<A, Proven> = unknown extends Proven
  ? (actual: A) => boolean
  : (actual: A) => actual is Extract<Proved<NoInfer<A>, Proven>, NoInfer<A>>;

/**
 * Turns a matcher into a predicate for `filter`, `find` or an `if`. It narrows by what the matcher proves.
 *
 * @param matcher - The matcher to ask.
 * @example
 * ```ts
 * const words: string[] = [1, 'a', null].filter(asPredicate(isString()));
 * assertThat(words, containsExactly('a'));
 * ```
 */
export const asPredicate = factory(
  { name: 'asPredicate', required: ['matcher'] },
  <T, Proven, A = unknown>(matcher: Matcher<T, Proven>): Predicate<A, Proven> => {
    requireMatcher('asPredicate', matcher);
    const predicate = (actual: A): boolean =>
      asEntryPoint(predicate, () => evaluate(matcher, actual).verdict === MATCH);
    return predicate as Predicate<A, Proven>;
  },
);
