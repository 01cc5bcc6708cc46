import { type Phrase, phrase } from '../src/description/phrase';
import { descriptionOf } from '../src/description/printing/print';
import { settings } from '../src/description/settings';
import { MATCH } from '../src/equality/verdict';
import type { Matcher } from '../src/matcher/matcher';
import type { MatcherFor } from '../src/matcher/types/matcher-for';
import { asEntryPoint } from '../src/shared/refusal';
import { afterQuiet } from './waiting/after-quiet';
import { DEFAULT_INTERVAL, explainAttempt, poll, type Probe, requirePollArguments } from './waiting/polling';
import { wait } from './waiting/wait';
import { requireTime, requireWaitOptions, type WaitOptions } from './waiting/wait-options';

/**
 * The options of {@link consistently}.
 *
 * @inline
 */
export interface ConsistentlyOptions extends WaitOptions {
  /** How long it must keep matching, in milliseconds. */
  duration: number;
  /** The pause between attempts, in milliseconds. The default is 20. */
  interval?: number;
}

/**
 * Polls a probe for a while, and fails as soon as its value does not match, or it throws. It refuses to run
 * under fake timers, where nothing could change.
 *
 * @param probe - Gives the value to test, now or as a promise.
 * @param matcher - What it must keep matching.
 * @param options - `duration`, which is required, and `interval` (20) in milliseconds, a `signal` that ends the wait,
 * and a `reason`.
 * @example
 * ```ts
 * const errors: string[] = [];
 * await consistently(() => errors, isEmpty(), { duration: 30 });
 * setTimeout(() => errors.push('late'), 10);
 * await consistently(() => errors, isEmpty(), { duration: 5000 }); // fails: at attempt …
 * ```
 */
export function consistently<A, T = never>(
  probe: Probe<A>,
  matcher: MatcherFor<A, T>,
  options: ConsistentlyOptions,
): Promise<void>;
export async function consistently(
  probe: Probe<unknown>,
  matcher: Matcher,
  options: ConsistentlyOptions,
): Promise<void> {
  return asEntryPoint(consistently, () => {
    requirePollArguments('consistently', probe, matcher);
    requireWaitOptions('consistently', options, ['duration', 'interval']);
    const duration = requireTime('consistently', 'duration', options.duration);
    const interval = requireTime('consistently', 'interval', options.interval ?? DEFAULT_INTERVAL);
    return wait(consistently, options, (control) => {
      const expected = (): Phrase => phrase`${descriptionOf(matcher)} throughout ${duration} ms`;
      let over = false;
      afterQuiet('consistently', control, duration, () => {
        // The probe runs once more at the end of the period. If it is slow to answer, it gets the usual timeout.
        over = true;
        control.after(settings.timeout, () =>
          control.fail(expected(), (report) =>
            report.add(
              () =>
                `the probe was still running after ${control.elapsed()} ms, at attempt ${polling.attempts + 1}`,
            ),
          ),
        );
        // A run that is under way may have read its value long ago, so this one starts beside it.
        polling.runNow(() => undefined);
      });
      const polling = poll(control, probe, matcher, interval, (attempt, number) => {
        if (attempt.outcome?.verdict !== MATCH) {
          control.fail(expected(), (report) =>
            explainAttempt(
              attempt,
              report.under(() => `at attempt ${number}, after ${control.elapsed()} ms:`),
            ),
          );
        } else if (over && polling.pending === 0) control.resolve();
      });
    });
  });
}
