import {
  badArgument,
  checkPart,
  type Evaluation,
  isMatcher,
  isThrown,
  kindOf,
  type Matcher,
  MISMATCH,
  missingProperty,
  type Outcome,
  PLAIN,
  PRESENT,
  print,
  propertyExists,
  read,
  threwWhenRead,
  wrongType,
} from '../../src/core';
import { anything } from '../logic/anything';

/** The type of the property `K` in whichever members of `C` have it. */
export type PropertyIn<C, K> = C extends unknown ? (K extends keyof C ? C[K] : never) : never;

export function noHolder(actual: unknown): Outcome | undefined {
  return actual === null || actual === undefined
    ? wrongType(actual, 'an object', 'notNullValue()')
    : undefined;
}

/** Checks an own or inherited property, reading it once. With no matcher it only has to exist, and is not read. */
export function checkProperty(holder: unknown, key: PropertyKey, matcher: Matcher | undefined): Evaluation {
  const exists = propertyExists(holder, key);
  if (matcher && exists) return checkPart(matcher, exists === true ? read(holder, key) : exists, key);
  const outcome = isThrown(exists)
    ? threwWhenRead(exists.error)
    : exists
      ? PRESENT
      : absent(holder, key, matcher);
  return { matcher: matcher ?? anything(), actual: undefined, outcome, step: key };
}

function absent(holder: unknown, key: PropertyKey, matcher: Matcher | undefined): Outcome {
  return {
    verdict: MISMATCH,
    explain(report) {
      if (matcher) report.found(() => missingProperty(holder, key));
      else report.add(() => `${missingProperty(holder, key)} from ${print(holder)}`);
    },
  };
}

export function requirePattern(caller: string, pattern: unknown): object {
  if (kindOf(pattern) === PLAIN && !isMatcher(pattern)) return pattern as object;
  throw badArgument(caller, 'a plain object of values or matchers, as in { id: 1 }', pattern);
}
