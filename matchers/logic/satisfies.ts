import { answerOf } from '../../src/matcher/arguments/answers';
import { requireType } from '../../src/matcher/arguments/plain-arguments';
import { builtIn } from '../../src/matcher/judging/built-in';
import { outcomeOf } from '../../src/matcher/judging/outcome';
import type { Matcher } from '../../src/matcher/matcher';
import { factory } from '../../src/shared/factory';
import { withHint } from '../../src/shared/hints';

/**
 * Matches what a synchronous predicate accepts. A type guard narrows the actual.
 *
 * @param text - What the predicate accepts, as a noun phrase.
 * @param guard - Says whether a value matches. It may be a type guard.
 * @example
 * ```ts
 * assertThat(3, satisfies('an odd number', (n) => n % 2 === 1));
 * assertThat(4, satisfies('an odd number', (n) => n % 2 === 1)); // fails: was <4>
 * ```
 */
export const satisfies: {
  <T, Proven extends T>(text: string, guard: (actual: T) => actual is Proven): Matcher<T, Proven>;
  /** With a plain predicate. */
  <T>(text: string, predicate: (actual: T) => boolean): Matcher<T>;
} = factory(
  { name: 'satisfies', required: ['text', 'guard'], takesFunction: true },
  (text: string, predicate: (actual: unknown) => boolean): Matcher => {
    requireType('satisfies', 'a description first', text, 'string');
    requireType('satisfies', 'a predicate second', predicate, 'function');
    return builtIn(
      () => text,
      (actual) => {
        const answer: unknown = predicate(actual);
        if (answer !== undefined) return outcomeOf(answerOf(answer, 'The predicate of satisfies()'));
        return withHint(
          { ...outcomeOf(false) },
          () => 'the predicate returned nothing. It must return a boolean: a block needs return.',
        );
      },
    );
  },
);
