import { print } from '../../src/description/print';
import { missingKey } from '../../src/description/similar-key';
import { describe } from '../../src/description/string-description';
import { MATCH, MISMATCH } from '../../src/equality/verdict';
import { toMatcher } from '../../src/matcher/as-matcher';
import { check, checkPart, type Evaluation, explainPart } from '../../src/matcher/judging/evaluate';
import { explainNearest, some } from '../../src/matcher/judging/kleene';
import { PRESENT } from '../../src/matcher/judging/outcome';
import type { Matcher } from '../../src/matcher/matcher';
import type { Expected, Judged } from '../../src/matcher/types/expected';
import type { KeyIn, ValueIn } from '../../src/matcher/types/overlap';
import { isObjectLike } from '../../src/value/read';
import { refusal } from '../../src/value/refusal';
import { mapMatcher, type MapWith } from './entries';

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

/**
 * Matches a Map, plain object, Headers or URLSearchParams that has such a key of its own.
 *
 * @example
 * ```ts
 * assertThat(new URLSearchParams('page=2'), hasKey('page'));
 * assertThat(new Map([['colour', 1]]), hasKey('color')); // fails: .get("color") was missing (there is "colour"); the keys were ["colour"]
 * ```
 */
export function hasKey<K, C = never>(
  key: Expected<K, KeyIn<C>>,
): Matcher<MapWith<Judged<K, KeyIn<C>>, unknown, C>> {
  return entryMatcher(key, undefined);
}

function entryMatcher<T>(key: unknown, value: Matcher | undefined): Matcher<T> {
  const keyMatcher = toMatcher(key);
  return mapMatcher(
    () =>
      value
        ? `a map with the entry ${describe(keyMatcher)} => ${describe(value)}`
        : `a map with the key ${describe(keyMatcher)}`,
    (entries) => {
      const { keys } = entries;
      const stored = entries.stored(key);
      const matcher = stored === key ? keyMatcher : toMatcher(stored);
      const candidates: Evaluation[] = [];
      const checkEntry = (index: number): Evaluation => {
        const step = entries.stepTo(keys[index]);
        const keyCheck = check(matcher, keys[index], () => `.keys()[${index}]`);
        const { verdict } = keyCheck.outcome;
        if (verdict === MISMATCH) return keyCheck;
        if (!value) return verdict === MATCH ? { ...keyCheck, step, outcome: PRESENT } : keyCheck;
        const valueCheck = checkPart(value, entries.valueAt(index), step);
        if (verdict === MATCH) candidates.push(valueCheck);
        return valueCheck.outcome.verdict <= verdict ? valueCheck : keyCheck;
      };
      return some(
        (index) => (index < keys.length ? checkEntry(index) : undefined),
        (failed, report) => {
          if (candidates.length > 0) candidates.forEach((candidate) => explainPart(candidate, report));
          else if (isObjectLike(key)) {
            explainNearest(
              failed,
              report,
              () => `had no key matching ${describe(keyMatcher)} in ${print(keys)}`,
            );
          } else {
            report
              .at(entries.stepTo(stored))
              .add(() => `${missingKey(keys, stored)}; the keys were ${print(keys)}`);
          }
        },
      );
    },
  );
}
