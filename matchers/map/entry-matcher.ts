import {
  check,
  checkPart,
  describe,
  evaluate,
  type Evaluation,
  explainNearest,
  explainPart,
  isKey,
  isObjectLike,
  isRecord,
  keyReading,
  MATCH,
  type Matcher,
  MISMATCH,
  missingKey,
  type OtherReading,
  PRESENT,
  print,
  some,
  toMatcher,
  twoReadings,
} from '../../src/core';
import { type Entries, mapMatcher } from './entries';

export function entryMatcher<T>(key: unknown, value: Matcher | undefined): Matcher<T> {
  const keyMatcher = toMatcher(key);
  return mapMatcher(
    () =>
      value
        ? `a map with the entry ${describe(keyMatcher)} => ${describe(value)}`
        : `a map with the key ${describe(keyMatcher)}`,
    (entries, actual) => {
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
      const outcome = some(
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
      const holds = (found: unknown): boolean => !value || evaluate(value, found).verdict === MATCH;
      return twoReadings(outcome, () => {
        if (entries.ignoresCase && isObjectLike(key)) return caseReading(entries, keyMatcher, holds);
        const isAbsent = isKey(key) && candidates.length === 0 && isRecord(actual);
        return isAbsent ? keyReading(actual, key, holds, () => `hasKey(equalTo(${print(key)}))`) : undefined;
      });
    },
  );
}

/** Headers keep their names in lower case. The capitals that a matcher looks for show in its description. */
function caseReading(entries: Entries, key: Matcher, holds: (value: unknown) => boolean): OtherReading {
  return {
    matches() {
      const words =
        describe(key)
          .match(/[\w-]+/g)
          ?.filter((word) => word !== word.toLowerCase()) ?? [];
      const respell = (name: string, word: string): string => name.replace(word.toLowerCase(), word);
      return (entries.keys as string[]).some((name, index) => {
        const spellings = [words.reduce(respell, name), ...words.map((word) => respell(name, word))];
        return (
          spellings.some((spelling) => spelling !== name && key.matches(spelling)) &&
          holds(entries.valueAt(index))
        );
      });
    },
    found: () => `had such a name but for its case, in ${print(entries.keys)}`,
    hint: () =>
      'a matcher sees the names of headers in lower case: write them so, or pass a name as a plain string.',
  };
}
