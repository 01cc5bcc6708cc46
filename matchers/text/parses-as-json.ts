import { phrase } from '../../src/description/phrase';
import { descriptionOf, showActual } from '../../src/description/printing/print';
import type { Check } from '../../src/matcher/custom/check';
import { defineMatcher } from '../../src/matcher/custom/define-matcher';
import type { Matcher } from '../../src/matcher/matcher';
import { factory } from '../../src/shared/factory';
import { listingChecks } from '../../src/shared/listing-checks';
import { attempt, isThrown } from '../../src/value/read';
import { optionalMatcher } from '../arguments';

/**
 * Matches a string of valid JSON. If a value or a matcher is given, the parsed value must match it.
 *
 * @param expected - A value or a matcher for what the JSON holds.
 * @example
 * ```ts
 * assertThat('{"id":7}', parsesAsJson({ id: greaterThan(0) }));
 * assertThat('{"id":7}', parsesAsJson({ id: 8 })); // fails: (parsed).id was <7>, expected <8>
 * ```
 */
export const parsesAsJson = factory(
  { name: 'parsesAsJson', optional: ['expected'] },
  (...expected: [expected?: unknown]): Matcher<string> => {
    const matcher = optionalMatcher(expected);
    return defineMatcher(
      'string',
      () => phrase`a JSON string${matcher ? phrase` of ${descriptionOf(matcher)}` : ''}`,
      listingChecks((actual: string, check: Check) => {
        const parsed = attempt((): unknown => JSON.parse(actual));
        if (!isThrown(parsed)) return !matcher || check.feature('parsed', parsed, matcher);
        check.found(() => phrase`was ${showActual(actual)}, which is not JSON: ${showActual(parsed.error)}`);
        return false;
      }),
    );
  },
);
