import { phrase, type Phrase } from '../../src/description/phrase';
import { descriptionOf, print, showActual } from '../../src/description/printing/print';
import { CANNOT_JUDGE, MATCH, MISMATCH } from '../../src/equality/verdict';
import { operand } from '../../src/matcher/arguments/matcher-arguments';
import { classTestFor } from '../../src/matcher/custom/type-test';
import { builtIn } from '../../src/matcher/judging/built-in';
import { evaluate } from '../../src/matcher/judging/evaluate';
import type { Outcome } from '../../src/matcher/judging/outcome';
import type { Matcher } from '../../src/matcher/matcher';
import type { MatchContext } from '../../src/matcher/protocol';
import type { Class } from '../../src/matcher/types/expected';
import { falseIfThrows } from '../../src/shared/call';
import { withDoubt } from '../../src/shared/doubts';
import { withHint } from '../../src/shared/hints';
import { refusal } from '../../src/shared/refusal';
import { isInstance, nameOf } from '../../src/value/classes';
import { isObjectLike, read } from '../../src/value/read';
import { brandOf } from '../../src/value/type-of';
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
  if (first === undefined && text) {
    return builtIn(
      () => descriptionOf(hasMessage(text)),
      (actual, context) => judgeAsMessage(actual, text, context),
    );
  }
  if (first === undefined && given === 0) return undefined;
  const error = isErrorClass(first) ? instanceOf(first) : operand(caller, first);
  if (!text) return error;
  return builtIn(
    () => phrase`${descriptionOf(error)} whose message is ${descriptionOf(text)}`,
    (actual, context) => {
      const whole = evaluate(error, actual, context);
      if (whole.verdict === MISMATCH) return whole;
      // A string that is thrown is its own message.
      const said =
        typeof actual === 'string' ? evaluate(text, actual, context) : judgeAsMessage(actual, text, context);
      return said.verdict <= whole.verdict ? said : whole;
    },
  );
}

/** A matcher in the place of the message may have been meant for the error, as in `throws(Declined, hasProperties({ code }))`. */
function judgeAsMessage(error: unknown, matcher: Matcher, context?: MatchContext): Outcome {
  const outcome = judgeMessage(error, matcher, context);
  if (outcome.verdict === MATCH || !isObjectLike(error)) return outcome;
  const matches = (value: () => unknown): boolean =>
    falseIfThrows(() => evaluate(matcher, value()).verdict === MATCH);
  // A matcher such as `not('x')` matches any object, and a predicate may turn the error into text. Neither is about errors.
  if (!matches(() => error) || matches(() => ({})) || matches(() => Error.prototype.toString.call(error))) {
    return outcome;
  }
  const found = (): Phrase => phrase`matches, but its message ${showActual(read(error, 'message'))} does not`;
  return withHint(
    { verdict: CANNOT_JUDGE, explain: (report) => report.add(found) },
    () =>
      'the second argument judges the message. For the fields, use the error that assertThrows or assertRejects gives, or write allOf(instanceOf(…), …).',
  );
}

/** Any `function` could be a class. One whose name starts in lower case is more likely a predicate or a factory. */
export function isErrorClass(value: unknown): value is Class<unknown> {
  const className = classTestFor(value)?.className;
  if (className === undefined) return false;
  const isClassSyntax = Function.prototype.toString.call(value).startsWith('class');
  return (
    /^(bound )?[A-Z]/.test(className) || isClassSyntax || instanceOf(Error).matches(read(value, 'prototype'))
  );
}

/**
 * Gives its second reading to the outcome for an error. A negation of `throws(OutOfStock)` passes if the code crashes in any other
 * way, but it is often meant to say that nothing is thrown. Without a negation, nobody means that, so there is no hint.
 */
export function withDoubtAboutClass(
  outcome: Outcome,
  caller: string,
  type: unknown,
  error: unknown,
): Outcome {
  if (outcome.verdict !== MISMATCH) return outcome;
  return withDoubt(outcome, (_actual, isNegated) => {
    if (!isNegated || !isErrorClass(type) || isInstance(error, type)) return undefined;
    return {
      because: () => phrase`the code failed with another error: ${showActual(error)}`,
      advice: `an error of any other class passes this check. To allow no error, negate ${caller}(). To allow the others, negate ${caller}(instanceOf(${nameOf(type) || '…'})).`,
    };
  });
}
