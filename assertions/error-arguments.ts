import { errorMatcher, isErrorClass } from '../matchers/error/expected-error';
import { hasMessage } from '../matchers/error/has-message';
import { matchesPattern } from '../matchers/text/matches-pattern';
import { brief, descriptionOf } from '../src/description/printing/print';
import { builtIn } from '../src/matcher/judging/built-in';
import { evaluate } from '../src/matcher/judging/evaluate';
import type { Matcher } from '../src/matcher/matcher';
import type { Class, Proof } from '../src/matcher/types/expected';
import { refusal } from '../src/shared/refusal';
import { isInstance, nameOf } from '../src/value/classes';
import { isThenable } from '../src/value/probe';
import { read } from '../src/value/read';
import { brandOf } from '../src/value/type-of';

/** What an assertion about an error takes after its subject: a class, a matcher, a value, or a RegExp for the message. */
export type ErrorArgument<V> =
  V extends Class<unknown>
    ? V
    : V extends (...args: never) => unknown
      ? 'the class of the error, which comes after the function'
      : V extends string
        ? 'write a RegExp, hasMessage(…) or equalTo(…)'
        : V;

/** The type of an error that has matched `V`. */
export type Caught<V> = V extends Class<infer Instance> ? Instance : Proof<V>;

/** The arguments for `throws` or `rejected` that mean the same as those of `assertThrows` or `assertRejects`. */
export function errorArguments(
  caller: string,
  subject: unknown,
  expected: readonly unknown[],
): [error?: Matcher] {
  const [type, message] = expected;
  if (isClassFirst(subject, type)) {
    const name = nameOf(subject);
    throw refusal(
      `${caller}() takes the code first, and the class second. Write ${caller}(() => …, ${name}).`,
    );
  }
  if (expected.length > 2) throw refusal(`${caller}() takes at most a class and a message after the code.`);
  if (typeof type === 'string') {
    throw refusal(
      `${caller}() got ${brief(type)} in place of a class, which is ambiguous. Write a RegExp for a part of the message, hasMessage(…) for all of it, or equalTo(…) for the value itself.`,
    );
  }
  if (brandOf(type) === 'RegExp') {
    if (message === undefined) return [messageSearch(type as RegExp)];
    throw refusal(`${caller}() got a RegExp and a message. Give one of them, or put a class first.`);
  }
  const matcher = errorMatcher(caller, expected, expected.length);
  return matcher ? [matcher] : [];
}

/** Whether the arguments are in JUnit's order. Calling the class would throw, and so could pass. */
function isClassFirst(subject: unknown, second: unknown): boolean {
  if (!isErrorClass(subject)) return false;
  const isCode = isThenable(second) || (typeof second === 'function' && !isErrorClass(second));
  return isCode || nameOf(subject) === 'Error' || isInstance(read(subject, 'prototype'), Error);
}

/** A string that is thrown is its own message. */
function messageSearch(pattern: RegExp): Matcher {
  const [inText, inError] = [matchesPattern(pattern), hasMessage(pattern)];
  return builtIn(
    () => descriptionOf(inError),
    (error, context) => evaluate(typeof error === 'string' ? inText : inError, error, context),
  );
}
