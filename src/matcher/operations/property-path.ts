import { stepText } from '../../description/path';
import { print } from '../../description/print';
import { CANNOT_JUDGE, MATCH, MISMATCH } from '../../equality/verdict';
import { isArray, isKey, MISSING, propertyExists, read } from '../../value/read';
import { badArgument } from '../arguments/plain-arguments';
import { byPart, evaluate, follow } from '../judging/evaluate';
import type { Outcome } from '../judging/outcome';
import { type OtherReading, twoReadings } from '../judging/two-readings';
import type { Matcher } from '../matcher';
import { findElsewhere, parsePath } from '../properties/key-readings';
import { ANYTHING, checkLiteralKey, unjudgedIfNullish } from '../properties/property';
import type { Judge, MatchContext } from '../protocol';

/** Checks a path, and gives its text for a description and the function that judges the value at its end. */
export function propertyPath(
  caller: string,
  path: unknown,
  matcher: Matcher | undefined,
): { text: () => string; judge: Judge } {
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
      return byPart(checkLiteralKey(holder, keys[depth], matcher, context), above());
    }
    const part = checkLiteralKey(holder, keys[depth], ANYTHING);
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
