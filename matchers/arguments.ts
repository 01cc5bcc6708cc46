import { badArgument, requireNumber, requireOptions } from '../src/matcher/arguments/plain-arguments';
import { toMatcher } from '../src/matcher/as-matcher';
import { isAnyMatcher, type Matcher } from '../src/matcher/matcher';
import { refusal } from '../src/shared/refusal';

// The checks of arguments that several topics of the catalogue share.

/** The matcher for an argument that may be left out, which is not the same as passing `undefined`. */
export function optionalMatcher(given: readonly unknown[]): Matcher | undefined {
  return given.length > 0 ? toMatcher(given[0]) : undefined;
}

/** The matcher for a number of things. A plain value that is not a count could never match. */
export function countMatcher(caller: string, value: unknown): Matcher {
  if (!isAnyMatcher(value)) {
    requireNumber(
      caller,
      'a whole number of 0 or more, or a matcher',
      value,
      (count) => count >= 0 && count % 1 === 0,
    );
  }
  return toMatcher(value);
}

/** The matcher for a text. A plain value that is not a string could never match. */
export function stringMatcher(caller: string, value: unknown, wanted = 'a string or a matcher'): Matcher {
  if (typeof value !== 'string' && !isAnyMatcher(value)) {
    throw badArgument(caller, wanted, value);
  }
  return toMatcher(value);
}

/** With nothing to look for, a matcher would always pass or always fail. `ifEmpty` is the matcher that an empty list would stand for. */
export function requireSome(caller: string, values: readonly unknown[], ifEmpty = 'anything()'): void {
  if (values.length > 0) return;
  throw refusal(
    `${caller}() needs at least one argument. If a list may be empty, write list.length > 0 ? ${caller}(...list) : ${ifEmpty}.`,
  );
}

/** Reads an options object that has one switch. */
export function readSwitch(caller: string, options: object | undefined, name: string): boolean {
  if (options === undefined) return false;
  requireOptions(caller, options, [name]);
  const value = (options as Record<string, unknown>)[name] ?? false;
  if (typeof value !== 'boolean') throw badArgument(caller, `true or false for ${name}`, value);
  return value;
}
