import type { Report } from '../../src/description/findings/report';
import { phrase } from '../../src/description/phrase';
import { descriptionOf, print, showActual, showContext } from '../../src/description/printing/print';
import { missingKey } from '../../src/description/printing/similar-key';
import { MATCH, MISMATCH } from '../../src/equality/verdict';
import { toMatcher } from '../../src/matcher/as-matcher';
import {
  byPart,
  evaluate,
  type Evaluation,
  evaluationOf,
  explainPart,
} from '../../src/matcher/judging/evaluate';
import { explainNearest } from '../../src/matcher/judging/explain-parts';
import { some } from '../../src/matcher/judging/kleene';
import { PRESENT } from '../../src/matcher/judging/outcome';
import { type OtherReading, twoReadings } from '../../src/matcher/judging/two-readings';
import type { Matcher } from '../../src/matcher/matcher';
import { findElsewhere, keyReading } from '../../src/matcher/properties/key-readings';
import type { Judge } from '../../src/matcher/protocol';
import { attempt, isKey, isObjectLike, isThrown, MISSING } from '../../src/value/read';
import { isKeyed, isRecord } from '../../src/value/type-of';
import { explainedBy, holdsPromise } from '../look-up';
import { entryAt, judgeEntries, type MapEntries } from './entries';

/** Gives the function that looks for an entry with such a key, and with such a value if `value` is given. */
export function entryJudge(key: unknown, value: Matcher | undefined): Judge {
  const keyMatcher = toMatcher(key);
  const isWanted = (found: unknown): boolean => !value || evaluate(value, found).verdict === MATCH;
  const judgeAll: Judge = (actual, context) =>
    judgeEntries(actual, (entries) => {
      const { keys } = entries;
      const storedKey = entries.stored(key);
      const storedKeyMatcher = storedKey === key ? keyMatcher : toMatcher(storedKey);
      const valuesOfMatchingKeys: Evaluation[] = [];
      const evaluateEntry = (index: number): Evaluation => {
        const step = entries.stepTo(keys[index]);
        const ofKey = evaluationOf(storedKeyMatcher, keys[index], () => `.keys()[${index}]`, context);
        const { verdict } = ofKey.outcome;
        if (verdict === MISMATCH) return ofKey;
        if (!value) return verdict === MATCH ? { ...ofKey, step, outcome: PRESENT } : ofKey;
        const ofValue = evaluationOf(value, entries.valueAt(index), step, context);
        if (verdict === MATCH) valuesOfMatchingKeys.push(ofValue);
        return ofValue.outcome.verdict <= verdict ? ofValue : ofKey;
      };
      const explainFailure = (failed: Iterable<Evaluation>, report: Report): void => {
        if (valuesOfMatchingKeys.length > 0) {
          valuesOfMatchingKeys.forEach((found) => explainPart(found, report));
        } else if (isObjectLike(key)) {
          explainNearest(
            failed,
            report,
            () => phrase`had no key matching ${descriptionOf(keyMatcher)} in ${showContext(keys)}`,
          );
        } else {
          report
            .at(entries.stepTo(storedKey))
            .add(() => phrase`${missingKey(keys, storedKey)}; the keys were ${showContext(keys)}`);
        }
      };
      const outcome = some(
        (index) => (index < keys.length ? evaluateEntry(index) : undefined),
        explainFailure,
      );
      return twoReadings(outcome, () => {
        if (entries.ignoresCase && isObjectLike(key)) return caseReading(entries, keyMatcher, isWanted);
        const isAbsent = isKey(key) && valuesOfMatchingKeys.length === 0 && isRecord(actual);
        return isAbsent
          ? keyReading(actual, key, isWanted, () => `hasKey(equalTo(${print(key)}))`)
          : undefined;
      });
    });
  if (isObjectLike(key)) return judgeAll;
  return (actual, context) => {
    const entry = context?.ignoresCase ? undefined : attempt(() => entryAt(actual, key));
    if (!entry || isThrown(entry)) return judgeAll(actual, context);
    if (entry === MISSING) {
      const isElsewhere = isKey(key) && isRecord(actual) && findElsewhere(actual, key);
      return isElsewhere ? judgeAll(actual, context) : explainedBy(MISMATCH, () => judgeAll(actual, context));
    }
    if (!value) return byPart({ matcher: keyMatcher, actual: key, step: entry.step, outcome: PRESENT });
    const outcome = byPart(evaluationOf(value, entry.value(), entry.step, context));
    const mayBeOtherEntry = outcome.verdict === MISMATCH && isKeyed(actual) && holdsPromise(actual.keys());
    return mayBeOtherEntry ? judgeAll(actual, context) : outcome;
  };
}

/** Headers keep their names in lower case. A matcher that looks for capitals may have meant such a name. */
function caseReading(entries: MapEntries, key: Matcher, isWanted: (value: unknown) => boolean): OtherReading {
  return {
    matches: () =>
      entries.keys.some(
        (name, index) =>
          evaluate(key, name, { ignoresCase: true }).verdict === MATCH && isWanted(entries.valueAt(index)),
      ),
    found: () => phrase`had such a name but for its case, in ${showActual(entries.keys)}`,
    hint: () =>
      'a matcher sees the names of headers in lower case: write them so, or pass a name as a plain string.',
  };
}
