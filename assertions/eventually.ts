import type { Report } from '../src/description/findings/report';
import { phrase } from '../src/description/phrase';
import { descriptionOf } from '../src/description/printing/print';
import { settings } from '../src/description/settings';
import { plural } from '../src/description/text';
import { MATCH } from '../src/equality/verdict';
import type { Evaluation } from '../src/matcher/judging/evaluate';
import type { Matcher } from '../src/matcher/matcher';
import type { MatcherFor } from '../src/matcher/types/matcher-for';
import type { Proved } from '../src/matcher/types/narrowing';
import { asEntryPoint } from '../src/shared/refusal';
import { hintAtFakeClock, IN_THE_PROBE } from './waiting/fake-clock-hint';
import {
  type Attempt,
  DEFAULT_INTERVAL,
  explainAttempt,
  poll,
  type Probe,
  requirePollArguments,
} from './waiting/polling';
import { wait, type Wait } from './waiting/wait';
import { requireTime, requireWaitOptions, type WaitOptions } from './waiting/wait-options';

/** After the deadline, a run of the probe gets this many milliseconds, or twice the time of its slowest run so far. */
const LEAST_GRACE = 100;

/**
 * The options of {@link eventually}.
 *
 * @inline
 */
export interface EventuallyOptions extends WaitOptions {
  /** How long to keep trying, in milliseconds. The default is 1000, or what {@link configure} set. */
  timeout?: number;
  /** The pause between attempts, in milliseconds. The default is 20. */
  interval?: number;
}

/**
 * Polls a probe until its value matches, and resolves to that value. A probe that throws is tried again, and
 * one that hangs still times out. It uses real time, even under fake timers.
 *
 * @param probe - Gives the value to test, now or as a promise.
 * @param matcher - What it must come to match.
 * @param options - `timeout` (1000) and `interval` (20) in milliseconds, a `signal` that ends the wait, and a
 * `reason`.
 * @example
 * ```ts
 * const queue: string[] = [];
 * setTimeout(() => queue.push('job'), 10);
 * await eventually(() => queue, hasItem('job'));
 * await eventually(() => queue.length, is(0), { timeout: 50 }); // fails: timed out after …
 * ```
 */
export function eventually<A, Proven, T = never>(
  probe: Probe<A>,
  matcher: MatcherFor<A, T, Proven>,
  options?: EventuallyOptions,
): Promise<Proved<A, Proven>>;
export async function eventually(
  probe: Probe<unknown>,
  matcher: Matcher,
  options: EventuallyOptions = {},
): Promise<unknown> {
  return asEntryPoint(eventually, () => {
    requirePollArguments('eventually', probe, matcher);
    requireWaitOptions('eventually', options, ['timeout', 'interval']);
    const timeout = requireTime('eventually', 'timeout', options.timeout ?? settings.timeout);
    const interval = requireTime('eventually', 'interval', options.interval ?? DEFAULT_INTERVAL);
    return wait(eventually, options, (control) => pollUntilMatch(control, probe, matcher, timeout, interval));
  });
}

function pollUntilMatch(
  control: Wait<unknown>,
  probe: Probe<unknown>,
  matcher: Matcher,
  timeout: number,
  interval: number,
): void {
  let last: Attempt | undefined;
  let phase: 'polling' | 'waiting for a run' | 'last poll' = 'polling';
  const grace = (): number => Math.max(LEAST_GRACE, 2 * polling.slowest);
  const giveUp = (): void => control.fail(phrase`eventually ${descriptionOf(matcher)}`, explainTimeout);
  const makeLastPoll = (): void => {
    if (phase === 'last poll') return;
    phase = 'last poll';
    control.after(grace(), giveUp);
    polling.runNow(giveUp);
  };
  const polling = poll(control, probe, matcher, interval, (attempt) => {
    last = attempt;
    if (attempt.outcome?.verdict === MATCH) control.resolve((attempt as Evaluation).actual);
    else if (phase === 'waiting for a run') makeLastPoll();
  });
  control.after(Math.max(timeout - control.elapsed(), 0), () => {
    if (polling.pending === 0) return makeLastPoll();
    // That run may have read the state before the deadline. The last poll follows it, unless it hangs.
    phase = 'waiting for a run';
    control.after(grace(), makeLastPoll);
  });

  function explainTimeout(report: Report): void {
    const isRunning = polling.pending > 0;
    const summary = `timed out after ${control.elapsed()} ms and ${plural(polling.attempts, 'attempt')}${isRunning ? ', with the probe still running' : ''}`;
    // The value may have changed since it was judged, and the message must agree with the value that it shows.
    const attempt = last?.outcome && isRunning ? control.judge(matcher, last.actual) : last;
    if (!attempt || attempt.outcome?.verdict === MATCH) report.add(() => summary);
    else {
      if (attempt.outcome) attempt.announceFailure?.();
      explainAttempt(
        attempt,
        report.under(() => `${summary}; at the last:`),
      );
    }
    hintAtFakeClock(report, IN_THE_PROBE);
  }
}
