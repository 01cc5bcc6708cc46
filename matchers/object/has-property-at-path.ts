import { stepText } from '../../src/description/findings/path';
import { type LazyPhrase, phrase } from '../../src/description/phrase';
import { descriptionOf, print, showContext } from '../../src/description/printing/print';
import { CANNOT_JUDGE, MATCH, MISMATCH } from '../../src/equality/verdict';
import { badArgument } from '../../src/matcher/arguments/plain-arguments';
import { builtIn } from '../../src/matcher/judging/built-in';
import { byPart, evaluate, follow } from '../../src/matcher/judging/evaluate';
import type { Outcome } from '../../src/matcher/judging/outcome';
import { type OtherReading, twoReadings } from '../../src/matcher/judging/two-readings';
import type { Matcher } from '../../src/matcher/matcher';
import { findElsewhere, parsePath } from '../../src/matcher/properties/key-readings';
import { ANYTHING, evaluateLiteralKey, unjudgedIfNullish } from '../../src/matcher/properties/property';
import type { Judge, MatchContext } from '../../src/matcher/protocol';
import { factory } from '../../src/shared/factory';
import { isArray, isKey, MISSING, propertyExists, read } from '../../src/value/read';
import { optionalMatcher } from '../arguments';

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
  { name: 'hasPropertyAtPath', required: ['path'], optional: ['expected'] },
  (path: string | readonly PropertyKey[], ...expected: [expected?: unknown]): Matcher => {
    const matcher = optionalMatcher(expected);
    const { text, judge } = propertyPath('hasPropertyAtPath', path, matcher);
    return builtIn(
      () => phrase`an object with ${matcher ? descriptionOf(matcher) : 'a property'} at ${text()}`,
      judge,
    );
  },
);

/** Checks a path, and gives its text for a description and the function that judges the value at its end. */
function propertyPath(
  caller: string,
  path: unknown,
  matcher: Matcher | undefined,
): { text: LazyPhrase; judge: Judge } {
  const keys = typeof path === 'string' ? parsePath(path) : isArray(path) && [...(path as unknown[])];
  if (!keys || keys.length === 0 || !keys.every(isKey)) {
    throw badArgument(caller, "a path such as 'a.b[0]', or a list of keys such as ['a.b', 0]", path);
  }
  return {
    text: () => keys.map(stepText).join(''),
    judge(actual, context) {
      const outcome = judgePath(actual, keys, matcher, context);
      return typeof path === 'string'
        ? twoReadings(outcome, () => pathReading(actual, path, keys, matcher))
        : outcome;
    },
  };
}

function judgePath(
  actual: unknown,
  keys: readonly PropertyKey[],
  matcher: Matcher | undefined,
  context: MatchContext | undefined,
): Outcome {
  let holder = actual;
  for (let depth = 0; ; depth++) {
    const above = (): PropertyKey[] => keys.slice(0, depth);
    const nullish = unjudgedIfNullish(holder);
    if (nullish) {
      return { verdict: CANNOT_JUDGE, explain: (report) => nullish.explain?.(follow(report, above())) };
    }
    if (depth === keys.length - 1) {
      return byPart(evaluateLiteralKey(holder, keys[depth], matcher, context), above());
    }
    const part = evaluateLiteralKey(holder, keys[depth], ANYTHING);
    if (part.outcome.verdict !== MATCH) {
      return byPart(
        part.outcome.verdict === MISMATCH ? evaluateLiteralKey(holder, keys[depth], undefined) : part,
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
    found: () => phrase`had ${showContext(path)} as one key, through an entry or in JSON text`,
    hint: () =>
      `write hasProperty, hasEntry or parsesAsJson for that, or hasPropertyAtPath(${print(keys)}) for just this path.`,
  };
}

/** The value at the end of a path in which some step is an entry or JSON text. No getter is run again to find it. */
function followLoosely(actual: unknown, keys: readonly PropertyKey[]): unknown {
  let [value, leftProperties] = [actual, false];
  for (const key of keys) {
    if (propertyExists(value, key)) value = Object.getOwnPropertyDescriptor(value, key)?.value;
    else {
      const elsewhere = findElsewhere(value, key);
      if (!elsewhere) return MISSING;
      [value, leftProperties] = [elsewhere.value, true];
    }
  }
  return leftProperties ? value : MISSING;
}
