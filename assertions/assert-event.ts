import { layOutFindings } from '../src/description/drawing/layout';
import { phrase, type Phrase } from '../src/description/phrase';
import { settings } from '../src/description/settings';
import { MATCH } from '../src/equality/verdict';
import { findingsOf } from '../src/matcher/judging/evaluate';
import type { Proved } from '../src/matcher/types/narrowing';
import { asEntryPoint } from '../src/shared/refusal';
import { eventWait, type ExpectedEvent } from './waiting/event-wait';
import { hintAtFakeClock } from './waiting/fake-clock-hint';
import type { EventOf, EventSource, EventType } from './waiting/listen';
import { wait } from './waiting/wait';
import { requireTime, requireWaitOptions, type WaitOptions } from './waiting/wait-options';

/**
 * The options of {@link assertEvent}.
 *
 * @inline
 */
export interface EventOptions<T = unknown, Proven = unknown> extends WaitOptions {
  /** A value or a matcher for the event. Other events of that type are ignored. */
  matching?: ExpectedEvent<T, Proven>;
  /** Events that fail the assertion at once. So does an emitter's `error`, unless this is `[]`. */
  failOn?: EventType | readonly EventType[];
  /** How long to wait, in milliseconds. The default is 1000, or what {@link configure} set. */
  timeout?: number;
}

/**
 * Listens from the moment that it is called, and resolves to the first matching event: for an emitter, the
 * first argument. Call it before whatever fires the event, and `await` it after.
 *
 * @param source - An `EventTarget`, or an emitter.
 * @param type - The event's name.
 * @param options - `matching`, a value or a matcher for the event; `failOn`, the events that fail it; `timeout` (1000) in
 * milliseconds; `signal` and `reason`.
 * @example
 * ```ts
 * const door = new EventTarget();
 * const opened = assertEvent(door, 'open', { failOn: 'jam' });
 * door.dispatchEvent(new Event('open'));
 * await opened;
 * await assertEvent(door, 'close', { timeout: 20 }); // fails: none came in …
 * ```
 */
export function assertEvent<S extends EventSource, Proven = unknown>(
  source: S,
  type: EventType,
  options?: EventOptions<EventOf<S>, Proven>,
): Promise<Proved<EventOf<S>, Proven>>;
export async function assertEvent(
  source: EventSource,
  type: EventType,
  options: EventOptions = {},
): Promise<unknown> {
  return asEntryPoint(assertEvent, () => {
    requireWaitOptions('assertEvent', options, ['matching', 'failOn', 'timeout']);
    const { listen, matcher, expected } = eventWait(
      'assertEvent',
      source,
      type,
      options,
      (event) => phrase`an ${event}`,
    );
    const timeout = requireTime('assertEvent', 'timeout', options.timeout ?? settings.timeout);
    return wait(assertEvent, options, (control) => {
      // They are printed at once, because an emitter may change an object and send it again.
      const ignored: Phrase[] = [];
      const hints = new Set<string>();
      let total = 0;
      let hasMatched = false;
      listen(control, (event) => {
        if (hasMatched) return;
        const result = matcher && control.judge(matcher, event);
        if (!result || result.outcome.verdict === MATCH) {
          hasMatched = true;
          control.resolve(event);
        } else if (++total <= settings.maxDifferences) {
          const findings = findingsOf(result);
          ignored.push(
            phrase`(event ${total}) ${layOutFindings(findings, settings.maxMessageLength).phrase}`,
          );
          for (const [hint, scope] of findings.hints) if (scope === 'message') hints.add(hint);
        }
      });
      control.after(timeout, () =>
        control.fail(expected(), (report) => {
          hintAtFakeClock(report);
          if (hasMatched) {
            return report.add(
              () => `one came, but was a promise that had not settled after ${control.elapsed()} ms`,
            );
          }
          if (total === 0) return report.add(() => `none came in ${control.elapsed()} ms`);
          const list = report.under(() => `${total} came in ${control.elapsed()} ms, and none matched`);
          for (const text of ignored) list.add(() => text);
          list.omit(total - ignored.length);
          for (const hint of hints) report.hint(hint);
        }),
      );
    });
  });
}
