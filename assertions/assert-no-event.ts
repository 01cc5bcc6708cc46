import { phrase, type Phrase } from '../src/description/phrase';
import { showActual } from '../src/description/printing/print';
import { MISMATCH } from '../src/equality/verdict';
import { explainPart } from '../src/matcher/judging/evaluate';
import { asEntryPoint } from '../src/shared/refusal';
import { afterQuiet } from './waiting/after-quiet';
import { eventWait, type ExpectedEvent } from './waiting/event-wait';
import type { EventOf, EventSource, EventType } from './waiting/listen';
import { wait } from './waiting/wait';
import { requireTime, requireWaitOptions, type WaitOptions } from './waiting/wait-options';

/**
 * The options of {@link assertNoEvent}.
 *
 * @inline
 */
export interface NoEventOptions<T = unknown> extends WaitOptions {
  /** How long to listen, in milliseconds. */
  duration: number;
  /** Which events count. One that the matcher cannot judge fails the assertion too. */
  matching?: ExpectedEvent<T>;
}

/**
 * Listens for a while, and fails as soon as such an event comes. It refuses to run under fake timers.
 *
 * @param source - An `EventTarget`, or an emitter.
 * @param type - The event's name.
 * @param options - `duration` in milliseconds, which is required; `matching`, a matcher of the events that count;
 * `signal` and `reason`.
 * @example
 * ```ts
 * const door = new EventTarget();
 * await assertNoEvent(door, 'open', { duration: 20 });
 * setTimeout(() => door.dispatchEvent(new Event('open')), 5);
 * await assertNoEvent(door, 'open', { duration: 5000 }); // fails: one came after …
 * ```
 */
export function assertNoEvent<S extends EventSource>(
  source: S,
  type: EventType,
  options: NoEventOptions<EventOf<S>>,
): Promise<void>;
export async function assertNoEvent(
  source: EventSource,
  type: EventType,
  options: NoEventOptions,
): Promise<void> {
  return asEntryPoint(assertNoEvent, () => {
    requireWaitOptions('assertNoEvent', options, ['matching', 'duration']);
    const duration = requireTime('assertNoEvent', 'duration', options.duration);
    const { listen, matcher, expected } = eventWait(
      'assertNoEvent',
      source,
      type,
      options,
      (event) => phrase`no ${event} for ${duration} ms`,
    );
    return wait(assertNoEvent, options, (control) => {
      afterQuiet('assertNoEvent', control, duration, () => control.resolve());
      listen(control, (event) => {
        const result = matcher && control.judge(matcher, event, { isNegated: true });
        if (result?.outcome.verdict === MISMATCH) return;
        control.fail(expected(), (report) => {
          const heading = (): Phrase => phrase`one came after ${control.elapsed()} ms: ${showActual(event)}`;
          if (result?.outcome.explain) explainPart(result, report.under(heading).with({ negated: true }));
          else report.add(heading);
        });
      });
    });
  });
}
