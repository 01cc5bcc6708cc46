import { phrase } from '../../src/description/phrase';
import { descriptionOf, showActual } from '../../src/description/printing/print';
import { toMatcher } from '../../src/matcher/as-matcher';
import { builtIn } from '../../src/matcher/judging/built-in';
import { findMatch } from '../../src/matcher/judging/find-match';
import type { Matcher } from '../../src/matcher/matcher';
import type { Expected, Judged } from '../../src/matcher/types/expected';
import type { MapWith, ValueIn } from '../../src/matcher/types/overlap';
import { factory } from '../../src/shared/factory';
import { withHint } from '../../src/shared/hints';
import { brandOf } from '../../src/value/type-of';
import { judgeEntries } from './entries';

/**
 * Matches a Map, plain object, Headers, FormData or URLSearchParams that has such a value under some key.
 *
 * @param value - A value or a matcher for what some key holds.
 * @example
 * ```ts
 * assertThat({ a: 1, b: 5 }, hasValue(greaterThan(3)));
 * assertThat({ a: 1, b: 5 }, not(hasValue(5))); // fails: .b was <5>, expected not <5>
 * ```
 */
export const hasValue = factory(
  { name: 'hasValue', required: ['value'] },
  <const V, C = never>(
    value: Expected<V, ValueIn<C>>,
  ): Matcher<MapWith<unknown, Judged<V, ValueIn<C>>, C>> => {
    const matcher = toMatcher(value);
    const inSomeEntry = builtIn<MapWith<unknown, Judged<V, ValueIn<C>>, C>>(
      () => phrase`a map with the value ${descriptionOf(matcher)}`,
      (actual, context) =>
        judgeEntries(actual, (entries) =>
          findMatch(
            matcher,
            entries.keys.length,
            (index) => [entries.valueAt(index), entries.stepTo(entries.keys[index])],
            () => phrase`had no value matching ${descriptionOf(matcher)} in ${showActual(actual)}`,
            context,
          ),
        ),
    );
    return withHint(inSomeEntry, hintForFormField);
  },
);

function hintForFormField(actual: unknown): string | undefined {
  const isField = brandOf(actual) === 'Node' && 'value' in (actual as object);
  return isField ? "for the value of a form field, use hasFormValue from 'hamcrest-ts/dom'." : undefined;
}
