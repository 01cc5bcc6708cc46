import { blame } from '../../src/description/findings/cause';
import type { Report } from '../../src/description/findings/report';
import { phrase } from '../../src/description/phrase';
import { messageWithLines } from '../../src/description/printing/error-message';
import { showActual } from '../../src/description/printing/print';
import { typeName } from '../../src/description/printing/type-name';
import { requireType } from '../../src/matcher/arguments/plain-arguments';
import { requireMatcher } from '../../src/matcher/arguments/require-matcher';
import { explain } from '../../src/matcher/judging/evaluate';
import { isMatcher, type Matcher } from '../../src/matcher/matcher';
import { call } from '../../src/shared/call';
import { isRefusal, refusal } from '../../src/shared/refusal';
import { isThenable } from '../../src/value/probe';
import { silence } from '../../src/value/silence';
import { isRecord } from '../../src/value/type-of';
import type { Judgement } from '../judge';
import type { Wait } from './wait';

/** Gives the value to test, now or as a promise. */
export type Probe<A> = () => A | PromiseLike<A>;

/** The result of one run of a probe: an evaluation of its value, or the error that it threw. */
export type Attempt = Judgement | { readonly outcome?: undefined; readonly error: unknown };

export const DEFAULT_INTERVAL = 20;

const OPTIONS = ['timeout', 'duration', 'interval', 'signal'];

export interface Polling {
  /** How many runs of the probe have ended. */
  attempts: number;
  /** How many runs are under way. Only `runNow` can make it more than one. */
  pending: number;
  /** How many milliseconds the slowest run has taken. */
  slowest: number;
  /** Starts a run now, even beside one that is under way, and calls back once its result has been seen. */
  runNow(done: () => void): void;
}

export function requirePollArguments(caller: string, probe: unknown, matcher: unknown): void {
  silence(probe);
  requireType(caller, 'a probe first, such as () => queue.length', probe, 'function');
  if (
    matcher === undefined ||
    (isRecord(matcher) && !isMatcher(matcher) && OPTIONS.some((name) => name in matcher))
  ) {
    throw refusal(
      `${caller}() needs a matcher after the probe. If the probe makes its own assertions, write ${caller}(probe, anything()).`,
    );
  }
  requireMatcher(caller, matcher);
}

/** Runs the probe at once, and then again `interval` after each run, until the wait ends. A refusal ends the wait. */
export function poll(
  control: Wait<never>,
  probe: Probe<unknown>,
  matcher: Matcher,
  interval: number,
  seen: (attempt: Attempt, number: number) => void,
): Polling {
  const state: Polling = { attempts: 0, pending: 0, slowest: 0, runNow };
  function runUnlessBusy(): void {
    if (state.pending === 0) runNow(() => control.after(interval, runUnlessBusy));
  }
  function runNow(done: () => void): void {
    const start = control.elapsed();
    const finish = (attempt: Attempt): void => {
      state.pending--;
      state.slowest = Math.max(state.slowest, control.elapsed() - start);
      seen(attempt, ++state.attempts);
      if (!control.ended) done();
    };
    const gave = control.guard((value: unknown) => finish(control.judge(matcher, value)));
    const threw = control.guard((error: unknown) => {
      if (isRefusal(error)) throw error;
      finish({ error });
    });
    state.pending++;
    const result = call(probe);
    if (result.threw) threw(result.error);
    else if (isThenable(result.value)) Promise.resolve(result.value).then(gave, threw);
    else gave(result.value);
  }
  runUnlessBusy();
  return state;
}

export function explainAttempt(attempt: Attempt, report: Report): void {
  if (attempt.outcome) return explain(attempt, report);
  const { error } = attempt;
  blame(report, error);
  report.add(() => {
    const message = messageWithLines(error);
    return phrase`the probe threw ${message === undefined ? showActual(error) : `${typeName(error)}:\n${message}`}`;
  });
}
