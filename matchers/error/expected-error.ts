import {
  AT_A_GLANCE,
  blaming,
  brandOf,
  builtIn,
  check,
  type Class,
  derivedStep,
  describe,
  evaluate,
  type Evaluation,
  explain,
  isClass,
  isInstance,
  isObjectLike,
  MATCH,
  type Matcher,
  MISMATCH,
  nameOf,
  operand,
  type Outcome,
  print,
  read,
  refusal,
  Report,
  saying,
  sourceOf,
  typeName,
  underHeading,
} from '../../src/core';
import { instanceOf } from '../type/instance-of';
import { hasMessage, judgeMessage, messageMatcher } from './has-message';

/** An error's class, a matcher, or a value for it to equal. Not a string or a RegExp, which could mean either. */
export type ExpectedError<V> = V extends string | RegExp ? 'write hasMessage(…) or equalTo(…)' : V;

/** The matcher for the `(class or value?, message?)` that `throws`, `rejected` and `hasCause` take. */
export function errorMatcher(
  caller: string,
  [first, message]: readonly unknown[],
  given: number,
): Matcher | undefined {
  if (typeof first === 'string' || brandOf(first) === 'RegExp') {
    throw refusal(
      `${caller}() got ${print(first)} first, which is ambiguous. Write ${caller}(hasMessage(…)) for an error's message, or ${caller}(equalTo(…)) for the value itself.`,
    );
  }
  const text = message === undefined ? undefined : messageMatcher(caller, message);
  if (first === undefined && (given === 0 || text)) return text && hasMessage(text);
  const error = isErrorClass(first) ? instanceOf(first) : operand(caller, first);
  if (!text) return error;
  return builtIn(
    () => `${describe(error)} whose message is ${describe(text)}`,
    (actual) => {
      const whole = evaluate(error, actual);
      const said = whole.verdict === MISMATCH ? whole : judgeMessage(actual, text);
      return said.verdict <= whole.verdict ? said : whole;
    },
  );
}

/** A `function` has a prototype too, but one with a name in lower case is a predicate, or a factory that was not called. */
function isErrorClass(value: unknown): value is Class<unknown> {
  if (!isClass(value)) return false;
  return (
    /^(bound )?[A-Z]/.test(nameOf(value)) ||
    sourceOf(value).startsWith('class') ||
    isInstance(value.prototype, Error)
  );
}

/** Matches what was thrown, under a heading that shows it whole. */
export function judgeError(
  name: string,
  verb: string,
  error: unknown,
  matcher: Matcher | undefined,
): Outcome {
  const whole = (): string => `${verb} ${print(error)}`;
  if (!matcher) return blaming(error, saying(MATCH, whole));
  const part = check(matcher, error, derivedStep(name));
  const heading = (): string => (repeatsLongMessage(part) ? `${verb} ${typeName(error)}` : whole());
  return blaming(error, underHeading(part, heading));
}

function repeatsLongMessage(part: Evaluation): boolean {
  const message = isObjectLike(part.actual) && read(part.actual, 'message');
  if (typeof message !== 'string' || message.length <= AT_A_GLANCE) return false;
  return Report.collect(1, (report) => explain(part, report)).children.at(0)?.path === '.message';
}
