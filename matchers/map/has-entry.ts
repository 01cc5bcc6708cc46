import {
  type Expected,
  type Judged,
  type KeyIn,
  type Matcher,
  refusal,
  toMatcher,
  type ValueIn,
} from '../../src/core';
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
