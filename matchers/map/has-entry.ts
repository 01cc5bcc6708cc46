import { toMatcher } from '../../src/matcher/as-matcher';
import type { Matcher } from '../../src/matcher/matcher';
import type { Expected, Judged } from '../../src/matcher/types/expected';
import type { KeyIn, ValueIn } from '../../src/matcher/types/overlap';
import { refusal } from '../../src/value/refusal';
import type { MapWith } from './entries';
import { entryMatcher } from './entry-matcher';

/**
 * Matches a Map, plain object, Headers or URLSearchParams that has such a key with such a value.
 *
 * @example
 * ```ts
 * assertThat(new Headers({ 'content-type': 'text/html' }), hasEntry('Content-Type', startsWith('text/')));
 * assertThat(new Map([['a', 1]]), hasEntry('a', 2)); // fails: .get("a") was <1>, expected <2>
 * ```
 */
export function hasEntry<K, const V, C = never>(
  key: Expected<K, KeyIn<C>>,
  value: Expected<V, ValueIn<C>>,
): Matcher<MapWith<Judged<K, KeyIn<C>>, Judged<V, ValueIn<C>>, C>> {
  if (arguments.length < 2) {
    throw refusal('hasEntry() needs a key and a value. For a key alone, use hasKey(…).');
  }
  return entryMatcher(key, toMatcher(value));
}
