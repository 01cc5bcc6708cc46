// A plain object inside another matcher must match whole. Its writer has often meant only the keys that it names.
import { phrase } from '../description/phrase';
import { showActual } from '../description/printing/print';
import type { Difference } from '../equality/difference';
import { isPlainlyEqual } from '../equality/settings';
import { MATCH, MISMATCH } from '../equality/verdict';
import { type Doubt, withDoubt } from '../shared/doubts';
import { lookUp } from '../value/probe';
import { areIdentical, isArray, isObjectLike, MISSING, ownKeys, read } from '../value/read';
import { brandOf } from '../value/type-of';
import { DEEP_PROPERTIES, equal, equalInAnyOrder, MAX_PAIRED_FOR_HINT, PLAIN_ARGUMENT } from './equal-values';
import { pathToFirstLeaf } from './equality-hints';
import { builtIn } from './judging/built-in';
import { SECOND_READING } from './judging/doubts';
import { type Outcome, outcomeOf } from './judging/outcome';
import type { MatchContext } from './protocol';

/** A plain object may stand in a list, as an argument does in a call, and that call in the list of calls. */
const MAX_NESTED_LISTS = 3;

/** Compares a value with a plain value that stands inside another matcher. */
export function equalToPlain(actual: unknown, expected: unknown, context?: MatchContext): Outcome {
  const outcome = equal(actual, expected, PLAIN_ARGUMENT, context);
  const { verdict, difference } = outcome;
  if (verdict !== MISMATCH || !difference) return outcome;
  return withDoubt(outcome, () =>
    mayHaveOnlyMore(difference)
      ? doubtAboutKeys(actual, expected, (loose) => equal(actual, loose, PLAIN_ARGUMENT, SECOND_READING))
      : undefined,
  );
}

/** The same for two lists whose order does not count. */
export function equalToPlainInAnyOrder(
  actual: readonly unknown[],
  expected: readonly unknown[],
  context?: MatchContext,
): Outcome {
  const outcome = equalInAnyOrder(actual, expected, context);
  if (outcome.verdict !== MISMATCH) return outcome;
  return withDoubt(outcome, () =>
    actual.length === expected.length && actual.length <= MAX_PAIRED_FOR_HINT
      ? doubtAboutKeys(actual, expected, (loose) =>
          equalInAnyOrder(actual, loose as unknown[], SECOND_READING),
        )
      : undefined,
  );
}

/** A quick test, which spares nearly every item of a long list its second comparison. The named keys are compared first. */
function mayHaveOnlyMore(root: Difference): boolean {
  const { actual, expected } =
    root.parts && root.found ? ([...pathToFirstLeaf(root)].at(-1) as Difference) : root;
  if (expected === MISSING) return true;
  const fitsAt = (key: PropertyKey): boolean =>
    isObjectLike(read(expected, key)) ||
    isPlainlyEqual(lookUp(actual, key), read(expected, key), PLAIN_ARGUMENT);
  return isObjectLike(actual) && brandOf(expected) === 'Object' && ownKeys(expected as object).every(fitsAt);
}

/** `compareWith` compares the actual value with the expected one, in which each plain object has become a pattern. */
function doubtAboutKeys(
  actual: unknown,
  expected: unknown,
  compareWith: (loose: unknown) => Outcome,
): Doubt | undefined {
  const matchesAs = (reading: Reading): boolean => {
    const loose = withPatterns(expected, reading, MAX_NESTED_LISTS);
    return loose !== expected && compareWith(loose).verdict === MATCH;
  };
  if (!matchesAs(hasAtEveryLevel)) return undefined;
  const fix = matchesAs(hasAtTopLevel)
    ? 'hasProperties({ … }) in its place, or hasDeepProperties({ … }) for every level'
    : 'hasDeepProperties({ … }) in its place';
  return {
    because: () => phrase`${showActual(actual)} has all that, and differs only by more keys or by its class`,
    advice: `a plain object must match whole. To allow more keys, write ${fix}. To mean the whole object, write equalTo({ … }).`,
  };
}

type Reading = (actual: unknown, pattern: object) => boolean;

const hasAtEveryLevel: Reading = (actual, pattern) =>
  equal(actual, pattern, DEEP_PROPERTIES, SECOND_READING).verdict === MATCH;

const hasAtTopLevel: Reading = (actual, pattern) =>
  ownKeys(pattern).every(
    (key) => equal(lookUp(actual, key), read(pattern, key), PLAIN_ARGUMENT, SECOND_READING).verdict === MATCH,
  );

/** The expected value with a matcher in the place of each plain object. If it has none, it is not copied. */
function withPatterns(expected: unknown, reading: Reading, levels: number): unknown {
  if (isPattern(expected)) {
    return builtIn(
      () => '',
      (actual) => outcomeOf(reading(actual, expected)),
    );
  }
  if (!isArray(expected) || levels === 0) return expected;
  const items = expected.map((item) => withPatterns(item, reading, levels - 1));
  return areIdentical(items, expected) ? expected : items;
}

/** An empty object names no key, so it can only mean the whole. */
function isPattern(value: unknown): value is object {
  return (
    brandOf(value) === 'Object' &&
    !PLAIN_ARGUMENT.matchers.isMatcher(value as object) &&
    ownKeys(value as object).length > 0
  );
}
