import { print } from '../../src/description/print';
import { describe } from '../../src/description/string-description';
import { MISMATCH } from '../../src/equality/verdict';
import { toMatcher } from '../../src/matcher/as-matcher';
import { call, type Call } from '../../src/matcher/call';
import { defineMatcher } from '../../src/matcher/define-matcher';
import { derived } from '../../src/matcher/derived';
import type { Matcher } from '../../src/matcher/matcher';
import { requireSync } from '../../src/matcher/misuse';
import { type Outcome, saying, wrongType } from '../../src/matcher/outcome';
import { ABOUT_PROMISES, CALLS_ACTUAL, traitsOf } from '../../src/matcher/protocol';
import type { Class, Expected, Judged } from '../../src/matcher/types';
import { errorMatcher, type ExpectedError, judgeError } from './expected-error';
import type { ExpectedMessage } from './has-message';

/**
 * Matches a function that throws when called: anything, an instance of a class, or a value that matches.
 * `message` is the whole message, a RegExp or a matcher. For async functions use {@link rejected}.
 *
 * @example
 * ```ts
 * assertThat(() => new Array(-1), throws(RangeError, /length/));
 * assertThat(() => 42, throws()); // fails: returned <42>
 * ```
 */
export function throws<V = Class<unknown>>(
  ...expected: [error?: ExpectedError<V>, message?: ExpectedMessage]
): Matcher<() => unknown> {
  const matcher = errorMatcher('throws', expected, expected.length);
  return callMatcher(
    () => `a function that throws${matcher ? ` ${describe(matcher)}` : ''}`,
    (result) => {
      if (result.threw) return judgeError('thrown', 'threw', result.error, matcher);
      requireSync(result.value, 'The function under throws()', 'Write await promiseThat(fn, rejected(…)).');
      return saying(MISMATCH, () => `returned ${print(result.value)}`);
    },
  );
}

/**
 * Matches a function that, called with no arguments, returns a value that matches.
 *
 * @example
 * ```ts
 * assertThat(() => 6 * 7, returns(42));
 * assertThat(() => ({ id: 1 }), returns({ id: 2 })); // fails: (returned).id was <1>, expected <2>
 * ```
 */
export function returns<const V, C = never>(expected: Expected<V, C>): Matcher<() => Judged<V, C>> {
  const matcher = toMatcher(expected);
  return callMatcher(
    () => `a function that returns ${describe(matcher)}`,
    (result) => {
      if (result.threw) return saying(MISMATCH, () => `threw ${print(result.error)}`);
      if (!(traitsOf(matcher) & ABOUT_PROMISES)) {
        requireSync(
          result.value,
          'The function under returns()',
          'Write await promiseThat(fn, fulfilled(…)).',
        );
      }
      return derived('returned', result.value, matcher);
    },
  );
}

function callMatcher<T>(text: () => string, judge: (result: Call) => Outcome): Matcher<T> {
  return defineMatcher(
    text,
    (actual) =>
      typeof actual === 'function'
        ? judge(call(actual as () => unknown))
        : wrongType(actual, 'a function', 'isFunction()'),
    CALLS_ACTUAL,
  );
}
