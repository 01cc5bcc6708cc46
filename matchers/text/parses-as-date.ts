import { phrase, type Phrase } from '../../src/description/phrase';
import { descriptionOf, showActual } from '../../src/description/printing/print';
import { badArgument } from '../../src/matcher/arguments/plain-arguments';
import type { Check } from '../../src/matcher/custom/check';
import { defineMatcher } from '../../src/matcher/custom/define-matcher';
import { isAnyMatcher, type Matcher } from '../../src/matcher/matcher';
import { factory } from '../../src/shared/factory';
import { listingChecks } from '../../src/shared/listing-checks';
import type { AsymmetricMatcher } from '../../src/value/foreign-matchers';
import { optionalMatcher } from '../arguments';
import { timeOf } from '../order/time-of';
import { isOtherIsoForm, readIsoDate } from './iso-date';

/**
 * Matches a date in ISO 8601 text, such as a timestamp in a JSON body. If a `Date` or a matcher is given, the parsed
 * `Date` must match it. In that case it *cannot judge* text that is not a date, or a time without an offset.
 *
 * It accepts a space for the `T`, lower case, an offset such as `+00`, and a date alone, which means midnight UTC.
 * It also accepts the notes in brackets that Temporal writes, such as `[Europe/Paris]`.
 *
 * @param expected - A `Date`, or a matcher of one.
 * @example
 * ```ts
 * assertThat('2024-05-01T12:00:00+02:00', parsesAsDate(dateAfter(new Date('2024-01-01'))));
 * assertThat('2024-02-30', parsesAsDate()); // fails: was "2024-02-30", which is not a date in ISO 8601
 * ```
 */
export const parsesAsDate = factory(
  { name: 'parsesAsDate', optional: ['expected'] },
  (...expected: [expected?: Date | Matcher<Date> | AsymmetricMatcher]): Matcher<string> => {
    if (expected.length > 0 && !isAnyMatcher(expected[0]) && !Number.isFinite(timeOf(expected[0]))) {
      throw badArgument(
        'parsesAsDate',
        'a valid Date, as in new Date(text), or a matcher of one',
        expected[0],
      );
    }
    const matcher = optionalMatcher(expected);
    return defineMatcher(
      'string',
      () => phrase`an ISO 8601 string${matcher ? phrase` of ${descriptionOf(matcher)}` : ''}`,
      listingChecks((actual: string, check: Check) => {
        const date = readIsoDate(actual);
        if (!date) {
          const notADate = (): Phrase =>
            phrase`was ${showActual(actual)}, which ${isOtherIsoForm(actual) ? 'is not a calendar date with a month and a day, such as 2024-05-01' : 'is not a date in ISO 8601'}`;
          if (matcher) return check.cannotJudge(notADate);
          check.found(notADate);
          return false;
        }
        if (!matcher) return true;
        if (!date.lacksOffset) return check.feature('parsed', new Date(date.time), matcher);
        return check.cannotJudge(
          () => phrase`was ${showActual(actual)}, whose instant is unknown without an offset such as Z`,
        );
      }),
    );
  },
);
