import { phrase } from '../../src/description/phrase';
import { descriptionOf, showActual } from '../../src/description/printing/print';
import { MISMATCH } from '../../src/equality/verdict';
import { requireSync } from '../../src/matcher/arguments/answers';
import { saying } from '../../src/matcher/judging/outcome';
import type { Matcher } from '../../src/matcher/matcher';
import type { Class } from '../../src/matcher/types/expected';
import { factory } from '../../src/shared/factory';
import { callMatcher } from './call-matcher';
import { errorMatcher, type ExpectedError, withDoubtAboutClass } from './expected-error';
import type { ExpectedMessage } from './has-message';
import { judgeThrown } from './thrown';

/**
 * Matches a function that throws when called: anything, an instance of a class, or a value that matches.
 * `message` is the whole message, a RegExp or a matcher. For async functions use {@link rejected}.
 *
 * @param error - A class, a matcher, or a value for what is thrown to equal.
 * @param message - The whole message, a RegExp to find in it, or a matcher. After a matcher such as `anything()`, a
 * thrown string is its own message.
 * @example
 * ```ts
 * assertThat(() => new Array(-1), throws(RangeError, /length/));
 * assertThat(() => 42, throws()); // fails: returned <42>
 * ```
 */
export const throws = factory(
  { name: 'throws', optional: ['error', 'message'] },
  <V = Class<unknown>>(
    ...expected: [error?: ExpectedError<V>, message?: ExpectedMessage]
  ): Matcher<() => unknown> => {
    const matcher = errorMatcher('throws', expected, expected.length);
    return callMatcher(
      () => phrase`a function that throws${matcher ? phrase` ${descriptionOf(matcher)}` : ''}`,
      (result, context) => {
        if (result.threw) {
          const outcome = judgeThrown('thrown', 'threw', result.error, matcher, context);
          return withDoubtAboutClass(outcome, 'throws', expected[0], result.error);
        }
        requireSync(
          result.value,
          'The function under throws()',
          'Write await promiseThat(fn, rejected(…)), or fulfilled() if it should not throw.',
        );
        return saying(MISMATCH, () => phrase`returned ${showActual(result.value)}`);
      },
    );
  },
);
