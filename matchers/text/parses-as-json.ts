import {
  attempt,
  derived,
  describe,
  factory,
  isThrown,
  MATCHED,
  type Matcher,
  MISMATCH,
  optionalMatcher,
  print,
  saying,
} from '../../src/core';
import { textMatcher } from './text-matcher';

/**
 * Matches a string of valid JSON, and if given a value or a matcher, only if what it holds matches that.
 *
 * @example
 * ```ts
 * assertThat('{"id":7}', parsesAsJson({ id: greaterThan(0) }));
 * assertThat('{"id":7}', parsesAsJson({ id: 8 })); // fails: (parsed).id was <7>, expected <8>
 * ```
 */
export const parsesAsJson = factory(
  'parsesAsJson(expected?)',
  (...expected: [expected?: unknown]): Matcher<string> => {
    const matcher = optionalMatcher(expected);
    return textMatcher(
      () => `a JSON string${matcher ? ` of ${describe(matcher)}` : ''}`,
      (actual) => {
        const parsed = attempt((): unknown => JSON.parse(actual));
        if (isThrown(parsed)) {
          return saying(MISMATCH, () => `was ${print(actual)}, which is not JSON: ${print(parsed.error)}`);
        }
        return matcher ? derived('parsed', parsed, matcher) : MATCHED;
      },
    );
  },
);
