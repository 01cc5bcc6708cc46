import { type Failure, layOut } from '../../src/description/drawing/layout';
import { Report } from '../../src/description/findings/report';
import { type LazyPhrase, textOf } from '../../src/description/phrase';
import { descriptionOf } from '../../src/description/printing/print';
import { settings } from '../../src/description/settings';
import { sidesOf } from '../../src/description/sides/sides';
import { MATCH } from '../../src/equality/verdict';
import { requireSync } from '../../src/matcher/arguments/answers';
import { badArgument } from '../../src/matcher/arguments/plain-arguments';
import { explainFailure } from '../../src/matcher/judging/evaluate';
import { withOutcome } from '../../src/matcher/judging/failed-assertions';
import type { Outcome } from '../../src/matcher/judging/outcome';
import type { Matcher } from '../../src/matcher/matcher';
import type { EntryPoint } from '../../src/shared/call-site';
import { withOwnGetterRecord } from '../../src/value/getters-read';
import { judge, type JudgeOptions } from '../judge';
import { doubtText, warnOfDoubt } from '../warn-of-doubt';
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

export interface AssertOptions extends JudgeOptions {
  readonly reason?: Reason;
}

/** The failure of an assertion that does not wait. Its outcome explains it as a part of another matcher's failure. */
export interface JudgedFailure extends Failure {
  readonly outcome?: Outcome;
}

/**
 * Runs a matcher on a value, and gives the failure if it does not match. If it matches with a doubt, this warns. `from` is the
 * function that the user called, or an error made there.
 */
export function failureOn(
  matcher: Matcher,
  actual: unknown,
  from: EntryPoint | Error,
  options?: AssertOptions,
): JudgedFailure | undefined {
  return withOwnGetterRecord(() => {
    const judgement = judge(matcher, actual, options);
    const { outcome, doubt } = judgement;
    if (doubt && outcome.verdict === MATCH) warnOfDoubt(() => doubtText(descriptionOf(matcher), doubt), from);
    if (outcome.verdict === MATCH) return undefined;
    judgement.announceFailure?.();
    const failure = failureFrom(
      options?.reason,
      () => descriptionOf(matcher),
      (report) => explainFailure(judgement, report),
    );
    const { reason } = failure;
    const explain = (report: Report): void =>
      explainFailure(judgement, (reason ? report.under(() => reason) : report).at());
    return { ...failure, outcome: { verdict: outcome.verdict, explain } };
  });
}

/** `write` reports the differences. If the message shows a gist in their place, it is called again for `mismatches`. */
export function failureFrom(
  reason: Reason | undefined,
  expected: LazyPhrase,
  write: (report: Report) => void,
): Failure {
  const gist = { isUsed: false };
  const findings = Report.collect(settings.maxDifferences, write, { gist });
  const plain = gist.isUsed ? Report.collect(settings.maxDifferences, write) : undefined;
  return {
    reason: reasonText(reason),
    expected: expected(),
    findings,
    plain,
    sides: sidesOf((plain ?? findings).compared),
  };
}

export function errorFor(failure: JudgedFailure): AssertionFailedError {
  const { phrase: message, mismatches } = layOut(failure, settings.maxMessageLength);
  const { cause } = failure.findings;
  const error = withSides(new AssertionFailedError(textOf(message), mismatches), failure.sides);
  withOutcome(withPhrases(error, [message]), failure.outcome);
  return cause ? withCause(error, cause) : error;
}

export function withCause<T extends Error>(error: T, value: unknown): T {
  return Object.defineProperty(error, 'cause', { value, writable: true, configurable: true });
}
