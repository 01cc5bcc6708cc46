import {
  badArgument,
  builtIn,
  byPart,
  CANNOT_JUDGE,
  checkLiteralKey,
  describe,
  evaluate,
  factory,
  findElsewhere,
  follow,
  isKey,
  MATCH,
  type Matcher,
  MISMATCH,
  MISSING,
  noHolder,
  optionalMatcher,
  type OtherReading,
  type Outcome,
  parsePath,
  print,
  propertyExists,
  read,
  stepText,
  twoReadings,
} from '../../src/core';
import { anything } from '../logic/anything';

/**
 * {@link hasProperty} for a path, written `'a.b[0]'` or as a list of keys. The compiler does not check it,
 * so it also serves for keys that a type does not declare, such as an error's `code`.
 *
 * @param path - Text such as `'a.b[0]'`, or a list of keys.
 * @param expected - A value or a matcher for what is there. Without it, that only has to exist.
 * @example
 * ```ts
 * const order = { lines: [{ sku: 'A1' }] };
 * assertThat(order, hasPropertyAtPath('lines[0].sku', 'A1'));
 * assertThat(order, hasPropertyAtPath(['lines', 0, 'sku'], 'B2')); // fails: .lines[0].sku was "A1", expected "B2"
 * ```
 */
export const hasPropertyAtPath = factory(
  'hasPropertyAtPath(path, expected?)',
  (path: string | readonly PropertyKey[], ...expected: [expected?: unknown]): Matcher => {
    const keys =
      typeof path === 'string' ? parsePath(path) : Array.isArray(path) && [...(path as PropertyKey[])];
    if (!keys || keys.length === 0 || !keys.every(isKey)) {
      throw badArgument(
        'hasPropertyAtPath',
        "a path such as 'a.b[0]', or a list of keys such as ['a.b', 0]",
        path,
      );
    }
    const matcher = optionalMatcher(expected);
    return builtIn(
      () => `an object with ${matcher ? describe(matcher) : 'a property'} at ${keys.map(stepText).join('')}`,
      (actual) => {
        const outcome = judgePath(actual, keys, matcher);
        return typeof path === 'string'
          ? twoReadings(outcome, () => pathReading(actual, path, keys, matcher))
          : outcome;
      },
    );
  },
);

function judgePath(actual: unknown, keys: readonly PropertyKey[], matcher: Matcher | undefined): Outcome {
  let holder = actual;
  for (let depth = 0; ; depth++) {
    const above = (): PropertyKey[] => keys.slice(0, depth);
    const unfit = noHolder(holder);
    if (unfit) {
      return { verdict: CANNOT_JUDGE, explain: (report) => unfit.explain?.(follow(report, above())) };
    }
    if (depth === keys.length - 1) return byPart(checkLiteralKey(holder, keys[depth], matcher), above());
    const part = checkLiteralKey(holder, keys[depth], anything());
    if (part.outcome.verdict !== MATCH) {
      return byPart(
        part.outcome.verdict === MISMATCH ? checkLiteralKey(holder, keys[depth], undefined) : part,
        above(),
      );
    }
    holder = part.actual;
  }
}

/** A path that is written as text may be one key, or lead through an entry or into JSON text. */
function pathReading(
  actual: unknown,
  path: string,
  keys: readonly PropertyKey[],
  matcher: Matcher | undefined,
): OtherReading {
  return {
    matches() {
      const found =
        keys.length > 1 && propertyExists(actual, path) === true
          ? read(actual, path)
          : followLoosely(actual, keys);
      return found !== MISSING && (!matcher || evaluate(matcher, found).verdict === MATCH);
    },
    found: () => `had ${print(path)} as one key, through an entry or in JSON text`,
    hint: () =>
      `write hasProperty, hasEntry or parsesAsJson for that, or hasPropertyAtPath(${print(keys)}) for just this path.`,
  };
}

/** What is at the end of a path of which some step is no property. A getter is not run again to find out. */
function followLoosely(actual: unknown, keys: readonly PropertyKey[]): unknown {
  let [value, strayed] = [actual, false];
  for (const key of keys) {
    if (propertyExists(value, key)) value = Object.getOwnPropertyDescriptor(value, key)?.value;
    else {
      const elsewhere = findElsewhere(value, key);
      if (!elsewhere) return MISSING;
      [value, strayed] = [elsewhere.value, true];
    }
  }
  return strayed ? value : MISSING;
}
