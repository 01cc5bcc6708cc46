import { phrase } from '../../src/description/phrase';
import { descriptionOf } from '../../src/description/printing/print';
import { toMatcher } from '../../src/matcher/as-matcher';
import { builtIn } from '../../src/matcher/judging/built-in';
import type { Matcher } from '../../src/matcher/matcher';
import type { Expected, Judged } from '../../src/matcher/types/expected';
import type { KeyIn, MapWith } from '../../src/matcher/types/overlap';
import { factory } from '../../src/shared/factory';
import { entryJudge } from './find-entry';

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
  { name: 'hasKey', required: ['key'] },
  <K, C = never>(key: Expected<K, KeyIn<C>>): Matcher<MapWith<Judged<K, KeyIn<C>>, unknown, C>> =>
    builtIn(() => phrase`a map with the key ${descriptionOf(toMatcher(key))}`, entryJudge(key, undefined)),
);
