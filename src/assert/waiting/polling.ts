import { blame } from '../../description/cause';
import { print } from '../../description/print';
import type { Report } from '../../description/report';
import { valueWidth } from '../../description/settings';
import { typeName } from '../../description/type-name';
import { silence } from '../../matcher/arguments/answers';
import { requireType } from '../../matcher/arguments/plain-arguments';
import { requireMatcher } from '../../matcher/arguments/require-matcher';
import { call } from '../../matcher/judging/call';
import { check, type Evaluation, explain } from '../../matcher/judging/evaluate';
import type { Matcher } from '../../matcher/matcher';
import { isRefusal } from '../../shared/refusal';
import { isThenable } from '../../value/probe';
import { isObjectLike, read } from '../../value/read';
import type { Wait } from './wait';

/** Gives the value to test, now or as a promise. */
export type Probe<A> = () => A | PromiseLike<A>;

/** The result of one run of a probe: a check of its value, or the error that it threw. */
export type Attempt = Evaluation | { readonly outcome?: undefined; readonly error: unknown };

export const DEFAULT_INTERVAL = 20;

export interface Polling {
  /** How many runs of the probe have ended. */
  attempts: number;
  /** Whether a run is under way. */
  pending: boolean;
  /** Starts the next run now, unless one is under way. */
  hurry(): void;
}

export function requirePollArguments(caller: string, probe: unknown, matcher: unknown): void {
  silence(probe);
  requireType(caller, 'a probe first, such as () => queue.length', probe, 'function');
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
  const state: Polling = { attempts: 0, pending: false, hurry: run };
  const finish = (attempt: Attempt): void => {
    state.pending = false;
    seen(attempt, ++state.attempts);
    if (!control.ended) control.after(interval, run);
  };
  const gave = control.guard((value: unknown) => finish(check(matcher, value)));
  const threw = control.guard((error: unknown) => {
    if (isRefusal(error)) throw error;
    finish({ error });
  });
  function run(): void {
    if (state.pending) return;
    state.pending = true;
    const result = call(probe);
    if (result.threw) threw(result.error);
    else if (isThenable(result.value)) Promise.resolve(result.value).then(gave, threw);
    else gave(result.value);
  }
  run();
  return state;
}

export function explainAttempt(attempt: Attempt, report: Report): void {
  if (attempt.outcome) return explain(attempt, report);
  const { error } = attempt;
  const message = isObjectLike(error) && read(error, 'message');
  blame(report, error);
  report.add(() =>
    // A failed assertion of any library has several lines, and may have colour codes.
    typeof message === 'string' && message.includes('\n')
      ? // eslint-disable-next-line no-control-regex
        `the probe threw ${typeName(error)}:\n${message.replace(/\x1b\[[\d;]*m|^\n+|\s+$/g, '').replace(/^(?=.)/gm, '  ')}`
      : `the probe threw ${print(error, valueWidth() * 3)}`,
  );
}
