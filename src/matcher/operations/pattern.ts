import type { Difference } from '../../equality/difference';
import { MATCH } from '../../equality/verdict';
import { Comparison } from '../../equality/walking/comparison';
import { isArray, isKey, isObjectLike, MISSING, ownKeys, propertyExists, read } from '../../value/read';
import { brandOf } from '../../value/type-of';
import { requirePattern } from '../arguments/matcher-arguments';
import { DEEP_PROPERTIES, equal, outcomeFrom } from '../equal-values';
import { type Outcome, wrongType } from '../judging/outcome';
import { twoReadings } from '../judging/two-readings';
import { findElsewhere, keyReading } from '../properties/key-readings';
import type { Judge, MatchContext } from '../protocol';

/** Gives the function that judges a value by a pattern, in which every plain object allows more keys. */
export function patternJudge(caller: string, pattern: unknown): Judge {
  if (brandOf(pattern) !== 'Array') requirePattern(caller, pattern);
  return (actual, context) =>
    isObjectLike(actual) ? judgePattern(actual, pattern, context) : wrongType(actual, 'an object');
}

function judgePattern(actual: unknown, pattern: unknown, context: MatchContext | undefined): Outcome {
  const comparison = new Comparison(DEEP_PROPERTIES, context);
  const difference = comparison.run(actual, pattern);
  return twoReadings(outcomeFrom(comparison, difference), () => {
    const [holder, key] = firstAbsence(difference) ?? [];
    return key === undefined ? undefined : keyReading(holder, key, () => matchesLoosely(actual, pattern));
  });
}

/** The value and the key that it lacks, if that is what the comparison stopped at. */
function firstAbsence(root: Difference | undefined): [holder: unknown, key: PropertyKey] | undefined {
  const seen = new Set<Difference>();
  for (let at = root; at?.parts && !seen.has(at);) {
    seen.add(at);
    const [index, part] = [...(at.found ?? [])].at(-1) ?? [];
    if (index === undefined || !part) return undefined;
    const step = at.parts.step(index);
    if (part.actual === MISSING && isKey(step)) return [at.actual, step];
    if (typeof part.actual === 'string' && isPattern(part.expected)) {
      return [part.actual, ownKeys(part.expected)[0]];
    }
    at = part;
  }
  return undefined;
}

/** Whether the value would match if each missing key were read as a path, as an entry or as a key in JSON text. */
function matchesLoosely(actual: unknown, pattern: unknown): boolean {
  if (isArray(pattern) && isArray(actual)) {
    return (
      pattern.length === actual.length && pattern.every((item, index) => matchesLoosely(actual[index], item))
    );
  }
  if (!isPattern(pattern)) return equal(actual, pattern, DEEP_PROPERTIES).verdict === MATCH;
  return ownKeys(pattern).every((key) => {
    const found = propertyExists(actual, key) ? { value: read(actual, key) } : findElsewhere(actual, key);
    return !!found && matchesLoosely(found.value, read(pattern, key));
  });
}

function isPattern(value: unknown): value is object {
  return brandOf(value) === 'Object' && !DEEP_PROPERTIES.matchers.isMatcher(value as object);
}
