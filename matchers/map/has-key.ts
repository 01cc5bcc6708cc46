import { type Expected, factory, type Judged, type KeyIn, type Matcher } from '../../src/core';
import type { MapWith } from './entries';
import { entryMatcher } from './entry-matcher';

/**
 * Matches a Map, plain object, Headers, FormData or URLSearchParams that has such a key of its own.
 *
 * @param key - A value or a matcher for the key.
 * @example
 * ```ts
 * assertThat(new URLSearchParams('page=2'), hasKey('page'));
 * assertThat(new Map([['colour', 1]]), hasKey('color')); // fails: .get("color") was missing (there is "colour"); the keys were ["colour"]
 * ```
 */
export const hasKey = factory(
  'hasKey(key)',
  <K, C = never>(key: Expected<K, KeyIn<C>>): Matcher<MapWith<Judged<K, KeyIn<C>>, unknown, C>> =>
    entryMatcher(key, undefined),
);
