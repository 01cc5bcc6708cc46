import {
  check,
  checkPart,
  describe,
  type Evaluation,
  explainNearest,
  explainPart,
  isObjectLike,
  MATCH,
  type Matcher,
  MISMATCH,
  missingKey,
  PRESENT,
  print,
  some,
  toMatcher,
} from '../../src/core';
import { mapMatcher } from './entries';

export function entryMatcher<T>(key: unknown, value: Matcher | undefined): Matcher<T> {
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
