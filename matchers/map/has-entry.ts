import { phrase } from '../../src/description/phrase';
import { descriptionOf } from '../../src/description/printing/print';
import { toMatcher } from '../../src/matcher/as-matcher';
import { builtIn } from '../../src/matcher/judging/built-in';
import type { Matcher } from '../../src/matcher/matcher';
import type { Expected, Judged } from '../../src/matcher/types/expected';
import type { KeyIn, MapWith, ValueIn } from '../../src/matcher/types/overlap';
import { factory } from '../../src/shared/factory';
import { entryJudge } from './find-entry';

/**
 * Matches a Map, plain object, Headers, FormData or URLSearchParams that has such a key with such a value.
 *
 * @param key - A value or a matcher for the key.
 * @param value - A value or a matcher for what the key holds.
 * @example
 * ```ts
 * assertThat(new Headers({ 'content-type': 'text/html' }), hasEntry('Content-Type', startsWith('text/')));
 * assertThat(new Map([['a', 1]]), hasEntry('a', 2)); // fails: .get("a") was <1>, expected <2>
 * ```
 */
export const hasEntry = factory(
  {
    name: 'hasEntry',
    required: ['key', 'value'],
    ifTooFew: 'a key and a value. For a key alone, use hasKey(…)',
  },
  <K, const V, C = never>(
    key: Expected<K, KeyIn<C>>,
    value: Expected<V, ValueIn<C>>,
  ): Matcher<MapWith<Judged<K, KeyIn<C>>, Judged<V, ValueIn<C>>, C>> => {
    const valueMatcher = toMatcher(value);
    return builtIn(
      () => phrase`a map with the entry ${descriptionOf(toMatcher(key))} => ${descriptionOf(valueMatcher)}`,
      entryJudge(key, valueMatcher),
    );
  },
);
