import {
  asMatcher,
  instanceOf,
  isMatcher,
  type Matcher,
  matchesPattern,
  type ValueOrMatcher,
} from 'hamcrest-ts';
import { ANYTHING_MARK } from '../../src/shared/anything-mark';
import { withDoubt } from '../../src/shared/doubts';
import { withHint } from '../../src/shared/hints';
import { doubtAboutPartOfText, hintForPartOfText } from '../../src/shared/part-of-text';
import { refusal } from '../../src/shared/refusal';
import { nearestSpelling } from '../../src/shared/spelling';
import { isForeignMatcher } from '../../src/value/foreign-matchers';
import { printed } from './phrase';

/**
 * The whole text, a RegExp that searches, or a matcher.
 *
 * @inline
 */
export type ExpectedText = ValueOrMatcher<string> | RegExp;

export function wrongArgument(caller: string, wanted: string, got: unknown): Error {
  const text = printed(got);
  return refusal(
    `${caller}() needs ${wanted}, but got ${text.length > 200 ? `${text.slice(0, 200)}…` : text}.`,
  );
}

export function requireName(caller: string, wanted: string, got: unknown): asserts got is string {
  if (typeof got !== 'string' || got.trim() === '') throw wrongArgument(caller, wanted, got);
}

/** Whether a value is a matcher of this library, of a runner or of Sinon. */
export function isAnyMatcher(value: unknown): boolean {
  return isMatcher(value) || isForeignMatcher(value);
}

/** A plain value for which `isValid` is false could never match. */
export function matcherOf(
  caller: string,
  wanted: string,
  expected: unknown,
  isValid: boolean,
): Matcher<never> {
  if (!isValid && !isAnyMatcher(expected)) throw wrongArgument(caller, `${wanted}, or a matcher`, expected);
  return asMatcher(expected);
}

export function textOf(caller: string, expected: unknown): Matcher<never> {
  if (instanceOf(RegExp).matches(expected)) return matchesPattern(expected as RegExp);
  const matcher = matcherOf(caller, 'the whole text, a RegExp', expected, typeof expected === 'string');
  return typeof expected === 'string' ? withHint(matcher, hintForPartOfText(expected)) : matcher;
}

/** As `textOf`, for a text in which a test often looks for a part. A plain string that is only a part is in doubt. */
export function searchableTextOf(caller: string, expected: unknown): Matcher<never> {
  return typeof expected === 'string'
    ? withDoubt(asMatcher(expected), doubtAboutPartOfText(expected))
    : textOf(caller, expected);
}

/** As `textOf`, for an argument that may be left out. An `undefined` is refused, since it would check less than it seems to. */
export function optionalText(
  caller: string,
  given: readonly unknown[],
  matcherFor = textOf,
): Matcher<never> | undefined {
  return given.length > 0 ? matcherFor(caller, given[0]) : undefined;
}

/** " (there is "colour")", or nothing if no name is spelt nearly the same. */
export function suggestion(names: Iterable<string>, name: string): string {
  const near = nearestSpelling(names, name);
  return near === undefined ? '' : ` (there is ${printed(near)})`;
}

/** Whether a value is an object with some keys, and not a list or a matcher. An empty object would check nothing. */
export function isObjectWithKeys(value: unknown): value is object {
  return (
    typeof value === 'object' &&
    value !== null &&
    !(Symbol.iterator in value) &&
    !isAnyMatcher(value) &&
    Object.keys(value).length > 0
  );
}

export function isAnything(matcher: Matcher<never>): boolean {
  return ANYTHING_MARK in matcher;
}
