import { phrase } from '../../src/description/phrase';
import { showExpected } from '../../src/description/printing/print';
import type { Difference } from '../../src/equality/difference';
import { MATCH } from '../../src/equality/verdict';
import { Comparison } from '../../src/equality/walking/comparison';
import { requirePattern } from '../../src/matcher/arguments/matcher-arguments';
import { DEEP_PROPERTIES, equal, outcomeFrom } from '../../src/matcher/equal-values';
import { builtIn } from '../../src/matcher/judging/built-in';
import { type Outcome, wrongType } from '../../src/matcher/judging/outcome';
import { twoReadings } from '../../src/matcher/judging/two-readings';
import type { Matcher } from '../../src/matcher/matcher';
import { findElsewhere, keyReading } from '../../src/matcher/properties/key-readings';
import type { Judge, MatchContext } from '../../src/matcher/protocol';
import type { Expected, Specific } from '../../src/matcher/types/expected';
import type { IsPartOf } from '../../src/matcher/types/pattern';
import { factory } from '../../src/shared/factory';
import { isArray, isKey, isObjectLike, MISSING, ownKeys, propertyExists, read } from '../../src/value/read';
import { brandOf } from '../../src/value/type-of';

/**
 * Matches a value that has at least what the pattern has. Every plain object in the pattern, however deep,
 * allows more keys, and matches instances too. Arrays and all else must match whole.
 *
 * @param pattern - A plain object or an array, with values or matchers at any depth.
 * @example
 * ```ts
 * const order = { id: 7, ship: { city: 'Oslo', zip: '0150' } };
 * assertThat(order, hasDeepProperties({ ship: { city: 'Oslo' } }));
 * assertThat(order, hasDeepProperties({ ship: { city: 'Bergen' } })); // fails: .ship.city was "Oslo", expected "Bergen"
 * ```
 */
export const hasDeepProperties = factory(
  { name: 'hasDeepProperties', required: ['pattern'] },
  <const V extends object, C = never>(
    pattern: Expected<V, C>,
  ): Matcher<IsPartOf<V, C> extends true ? C : Specific<V, C>> => {
    const judge = patternJudge('hasDeepProperties', pattern);
    return builtIn(() => phrase`an object with at least ${showExpected(pattern)}`, judge);
  },
);

/** Gives the function that judges a value by a pattern, in which every plain object allows more keys. */
function patternJudge(caller: string, pattern: unknown): Judge {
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
    if (typeof part.actual === 'string' && isNestedPattern(part.expected)) {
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
  if (!isNestedPattern(pattern)) return equal(actual, pattern, DEEP_PROPERTIES).verdict === MATCH;
  return ownKeys(pattern).every((key) => {
    const found = propertyExists(actual, key) ? { value: read(actual, key) } : findElsewhere(actual, key);
    return !!found && matchesLoosely(found.value, read(pattern, key));
  });
}

function isNestedPattern(value: unknown): value is object {
  return brandOf(value) === 'Object' && !DEEP_PROPERTIES.matchers.isMatcher(value as object);
}
