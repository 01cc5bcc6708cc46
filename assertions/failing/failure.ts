import { type Failure, layOut } from '../../src/description/drawing/layout';
import type { Findings } from '../../src/description/findings/finding';
import { type Phrase, textOf } from '../../src/description/phrase';
import { descriptionOf } from '../../src/description/printing/print';
import { settings } from '../../src/description/settings';
import { sidesOf } from '../../src/description/sides/sides';
import { requireSync } from '../../src/matcher/arguments/answers';
import { badArgument } from '../../src/matcher/arguments/plain-arguments';
import { type Evaluation, findingsOf } from '../../src/matcher/judging/evaluate';
import { withoutColors } from '../../src/shared/failure-listeners';
import { isObjectLike, read } from '../../src/value/read';
import { withPhrases } from './announce';
import { AssertionFailedError, withSides } from './assertion-failed-error';

/**
 * The first line of a failure. A function is called only if the assertion fails.
 *
 * @inline
 */
export type Reason = string | (() => string);

export function requireReason(caller: string, reason: unknown): void {
  if (typeof reason !== 'string' && typeof reason !== 'function') {
    throw badArgument(caller, 'a reason that is a string, or a function that gives one', reason);
  }
}

export function reasonText(reason: Reason = ''): string {
  const text: unknown = typeof reason === 'function' ? reason() : reason;
  requireSync(text, 'The reason');
  return String(text);
}

export function failureOf(reason: Reason | undefined, failed: Evaluation): Failure {
  const findings = findingsOf(failed);
  return failureFrom(reason, descriptionOf(failed.matcher), findings);
}

export function failureFrom(reason: Reason | undefined, expected: Phrase, findings: Findings): Failure {
  return { reason: reasonText(reason), expected, findings, sides: sidesOf(findings.compared) };
}

export function errorFor(failure: Failure): AssertionFailedError {
  const { phrase: message, mismatches } = layOut(failure, settings.maxMessageLength);
  const { cause } = failure.findings;
  const error = withSides(new AssertionFailedError(textOf(message), mismatches), failure.sides);
  withPhrases(error, [message]);
  return cause ? withCause(error, cause) : error;
}

export function withCause<T extends Error>(error: T, value: unknown): T {
  return Object.defineProperty(error, 'cause', { value, writable: true, configurable: true });
}

/** The message of an error, indented, if it has several lines. A failed assertion of any library does, and may have colours. */
export function messageWithLines(error: unknown): string | undefined {
  const message = isObjectLike(error) && read(error, 'message');
  if (typeof message !== 'string' || !message.includes('\n')) return undefined;
  return withoutColors(message)
    .replace(/^\n+|\s+$/g, '')
    .replace(/^(?=.)/gm, '  ');
}
