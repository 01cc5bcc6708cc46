import { print } from '../description/print';
import { settings, valueWidth } from '../description/settings';
import { describe } from '../description/string-description';
import { MATCH, MISMATCH } from '../equality/verdict';
import { toMatcher } from '../matcher/as-matcher';
import { check, explainPart, mismatchText } from '../matcher/evaluate';
import { isMatcher, type Matcher } from '../matcher/matcher';
import type { Proved } from '../matcher/narrowing';
import { bareFunction } from '../matcher/require-matcher';
import { refusal } from '../value/refusal';
import {
  type EventOf,
  type EventSource,
  type EventType,
  listenerFor,
  requireEventType,
  throwsUnheardErrors,
} from './listen';
import { afterQuiet, requireTime, requireWaitOptions, type Wait, wait, type WaitOptions } from './waiting';

/**
 * The options of {@link assertEvent}.
 *
 * @inline
 */
export interface EventOptions<T = unknown, Proven = unknown> extends WaitOptions {
  /** What the event must match. Others of its type are passed over. */
  matching?: Matcher<T, Proven> | Matcher<never, Proven>;
  /** Events that fail the assertion at once. An emitter's `error` always does. */
  failOn?: EventType | readonly EventType[];
  /** How long to wait, in milliseconds: 1000 unless {@link configure} set another. */
  timeout?: number;
}

/**
 * The options of {@link assertNoEvent}.
 *
 * @inline
 */
export interface NoEventOptions<T = unknown> extends WaitOptions {
  /** How long to listen, in milliseconds. */
  duration: number;
  /** Which events count. One that the matcher cannot judge fails the assertion too. */
  matching?: Matcher<T> | Matcher<never>;
}

/**
 * Listens from the moment that it is called, and resolves to the first matching event: for an emitter, the
 * first argument. Call it before whatever fires the event, and `await` it after.
 *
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
  const { listen, matcher, expected } = prepare('assertEvent', source, type, options, ['failOn', 'timeout']);
  const timeout = requireTime('assertEvent', 'timeout', options.timeout ?? settings.timeout);
  const faults = [options.failOn ?? []].flat();
  for (const fault of faults) requireEventType('assertEvent', fault);
  if (faults.includes(type))
    throw refusal(`assertEvent() cannot both wait for ${print(type)} and fail on it. Take it out of failOn.`);
  return wait(assertEvent, options, (control) => {
    // As text, since an emitter may change and send the same object again.
    const passedOver: string[] = [];
    let total = 0;
    failOn(control, listen, withErrorEvent(source, type, faults), () => `an ${expected()}`);
    listen(control, type, (event) => {
      const result = matcher && check(matcher, event);
      if (!result || result.outcome.verdict === MATCH) control.resolve(event);
      else if (++total <= settings.maxDifferences)
        passedOver.push(`(event ${total}) ${mismatchText(result)}`);
    });
    control.after(timeout, () =>
      control.fail(`an ${expected()}`, (report) => {
        if (total === 0) return report.add(() => `none came in ${control.elapsed()} ms`);
        const list = report.under(() => `${total} came in ${control.elapsed()} ms, and none matched`);
        for (const text of passedOver) list.add(() => text);
        list.omit(total - passedOver.length);
      }),
    );
  });
}

/**
 * Listens for a while, and fails as soon as such an event comes. It refuses to run under fake timers.
 *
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
  const { listen, matcher, expected } = prepare('assertNoEvent', source, type, options, ['duration']);
  const duration = requireTime('assertNoEvent', 'duration', options.duration);
  return wait(assertNoEvent, options, (control) => {
    const wanted = (): string => `no ${expected()} for ${duration} ms`;
    afterQuiet('assertNoEvent', control, duration, () => control.resolve());
    failOn(control, listen, withErrorEvent(source, type, []), wanted);
    listen(control, type, (event) => {
      const result = matcher && check(matcher, event);
      if (result?.outcome.verdict === MISMATCH) return;
      control.fail(wanted(), (report) => {
        const heading = (): string => `one came after ${control.elapsed()} ms: ${print(event)}`;
        if (result?.outcome.explain) explainPart(result, report.under(heading).with({ negated: true }));
        else report.add(heading);
      });
    });
  });
}

type Listen = ReturnType<typeof listenerFor>;

function prepare(
  caller: string,
  source: unknown,
  type: EventType,
  options: WaitOptions & { matching?: unknown },
  names: readonly string[],
): { listen: Listen; matcher: Matcher | undefined; expected: () => string } {
  const listen = listenerFor(caller, source);
  requireEventType(caller, type);
  requireWaitOptions(caller, options, [...names, 'matching']);
  const { matching } = options;
  if (typeof matching === 'function' && !isMatcher(matching)) throw bareFunction(caller, matching);
  const matcher = matching === undefined ? undefined : toMatcher(matching);
  return {
    listen,
    matcher,
    expected: () => `event ${print(type)}${matcher ? ` that is ${describe(matcher)}` : ''}`,
  };
}

function withErrorEvent(source: unknown, type: EventType, faults: readonly EventType[]): Set<EventType> {
  return new Set(throwsUnheardErrors(source) && type !== 'error' ? [...faults, 'error'] : faults);
}

function failOn(
  control: Wait<never>,
  listen: Listen,
  faults: Iterable<EventType>,
  expected: () => string,
): void {
  for (const fault of faults) {
    listen(control, fault, (event) =>
      control.fail(expected(), (report) =>
        report.add(
          () =>
            `the event ${print(fault)} came after ${control.elapsed()} ms: ${print(event, valueWidth() * 2)}`,
        ),
      ),
    );
  }
}
