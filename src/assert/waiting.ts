import { Report } from '../description/report';
import { settings } from '../description/settings';
import { badArgument, requireNumber, requireOptions } from '../matcher/misuse';
import { hasMethod } from '../value/read';
import { refusal } from '../value/refusal';
import { type EntryPoint, startStackAt, withFramesOf } from './call-site';
import { after, hasFakeClock, now, timersAreSuspect } from './clock';
import { errorFor, failureFrom, type Reason, requireReason } from './failure';

/** An `AbortSignal`. It is spelt out so that the declarations need neither the DOM's types nor Node's. */
export interface Signal {
  readonly aborted: boolean;
  readonly reason: unknown;
  addEventListener(type: 'abort', listener: () => void): void;
  removeEventListener(type: 'abort', listener: () => void): void;
}

/** What every assertion that waits takes. */
export interface WaitOptions {
  /** Ends the wait: the assertion then rejects with `signal.reason`. */
  signal?: Signal;
  /** The first line of the failure. */
  reason?: Reason;
}

/** The means by which an assertion that waits does its work. All of it stops when the assertion ends. */
export interface Wait<T> {
  readonly ended: boolean;
  /** Whole real milliseconds since the start. */
  elapsed(): number;
  resolve(value: T): void;
  /** Ends it with a failure that starts at the user's line. */
  fail(expected: string, write: (report: Report) => void): void;
  /** Wraps a callback so that it does nothing after the end, and so that what it throws ends the wait. */
  guard<Args extends unknown[]>(callback: (...args: Args) => void): (...args: Args) => void;
  after(ms: number, callback: () => void): void;
  onEnd(cleanUp: () => void): void;
}

export function requireTime(caller: string, name: string, value: unknown): number {
  return requireNumber(
    caller,
    `a number of milliseconds for ${name}, from 0 to 2e9`,
    value,
    (ms) => ms >= 0 && ms <= 2e9,
  );
}

export function requireWaitOptions(caller: string, options: WaitOptions, names: readonly string[]): void {
  requireOptions(caller, options, [...names, 'signal', 'reason']);
  if (options.reason !== undefined) requireReason(caller, options.reason);
  if (options.signal !== undefined && !hasMethod(options.signal, 'addEventListener')) {
    throw badArgument(caller, 'an AbortSignal for signal', options.signal);
  }
}

/** Starts a wait at once. `entry` is the function that the user called. */
export function wait<T>(
  entry: EntryPoint,
  { signal, reason }: WaitOptions,
  begin: (wait: Wait<T>) => void,
): Promise<T> {
  const site = startStackAt(new Error(), entry);
  const start = now();
  // Timers that have fired prove that time has passed, even if the clock stands still.
  let proven = 0;
  return new Promise((resolve, reject) => {
    const cleanUps = new Set<() => void>();
    const end = (settle: () => void): void => {
      control.ended = true;
      settle();
      for (const cleanUp of cleanUps) cleanUp();
      cleanUps.clear();
    };
    const control = {
      ended: false,
      elapsed: () => Math.round(Math.max(now() - start, proven)),
      resolve: (value: T) => end(() => resolve(value)),
      fail(expected: string, write: (report: Report) => void): void {
        throw withFramesOf(
          errorFor(failureFrom(reason, expected, Report.collect(settings.maxDifferences, write))),
          site,
        );
      },
      guard:
        <Args extends unknown[]>(callback: (...args: Args) => void) =>
        (...args: Args): void => {
          try {
            if (!control.ended) callback(...args);
          } catch (error) {
            // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- it goes on as it was thrown
            end(() => reject(error));
          }
        },
      after(ms: number, callback: () => void): void {
        const due = control.elapsed() + ms;
        const cancel = after(
          ms,
          control.guard(() => {
            cleanUps.delete(cancel);
            proven = Math.max(proven, due);
            callback();
          }),
        );
        control.onEnd(cancel);
      },
      onEnd: (cleanUp: () => void) => (control.ended ? cleanUp() : void cleanUps.add(cleanUp)),
    };
    const abort = control.guard(() => {
      throw signal?.reason;
    });
    if (signal?.aborted) return abort();
    signal?.addEventListener('abort', abort);
    control.onEnd(() => signal?.removeEventListener('abort', abort));
    control.guard(begin)(control);
  });
}

/**
 * Calls back after `duration`, for an assertion that nothing happens meanwhile. Under fake timers nothing
 * could, so it refuses. A clock that does not say that it is fake shows it by not firing a timer.
 */
export function afterQuiet(
  caller: string,
  control: Wait<never>,
  duration: number,
  callback: () => void,
): void {
  const refuse = (): never => {
    throw refusal(`${caller}() would prove nothing under fake timers. Use real timers.`);
  };
  if (hasFakeClock()) refuse();
  if (!timersAreSuspect()) return control.after(duration, () => (hasFakeClock() ? refuse() : callback()));
  let ticked = false;
  const [clear, canary] = [clearTimeout, setTimeout(() => (ticked = true), 0)];
  control.onEnd(() => clear(canary));
  control.after(Math.min(duration, 50), () => ticked || control.after(50, () => ticked || refuse()));
  control.after(duration, () => (ticked ? callback() : control.after(60, callback)));
}
