import { Report } from '../../src/description/findings/report';
import type { Phrase } from '../../src/description/phrase';
import { settings } from '../../src/description/settings';
import { type EntryPoint, startStackAt, withFramesOf } from '../../src/shared/call-site';
import { after, now } from '../../src/shared/clock';
import { atUsersLine } from '../../src/shared/refusal';
import { withOwnGetterRecord } from '../../src/value/getters-read';
import { hasMethod } from '../../src/value/probe';
import { announced } from '../failing/announce';
import { errorFor, failureFrom } from '../failing/failure';
import { announceAssertion } from '../on-assertion';
import type { WaitOptions } from './wait-options';

/** The timers and endings that an assertion that waits can use. They all stop when the assertion ends. */
export interface Wait<T> {
  readonly ended: boolean;
  /** Whole real milliseconds since the start. */
  elapsed(): number;
  /** A promise cannot resolve to a value that has `then`, so the wait goes on until such a value has settled. */
  resolve(value: T): void;
  /** Ends the wait with a failure whose stack starts at the user's line. */
  fail(expected: Phrase, write: (report: Report) => void): void;
  /** Wraps a callback so that it does nothing after the end, and so that what it throws ends the wait. */
  guard<Args extends unknown[]>(callback: (...args: Args) => void): (...args: Args) => void;
  after(ms: number, callback: () => void): void;
  onEnd(cleanUp: () => void): void;
}

/** Starts a wait at once. `entry` is the function that the user called. */
export function wait<T>(
  entry: EntryPoint,
  { signal, reason }: WaitOptions,
  begin: (wait: Wait<T>) => void,
): Promise<T> {
  announceAssertion();
  const site = startStackAt(new Error(), entry);
  const start = now();
  // Timers that have fired prove that time has passed, even if the clock stands still.
  let provenTime = 0;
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
      elapsed: () => Math.round(Math.max(now() - start, provenTime)),
      resolve(value: T): void {
        if (!hasMethod(value, 'then')) return end(() => resolve(value));
        Promise.resolve(value).then(
          control.guard((settled: T) => end(() => resolve(settled))),
          control.guard((error: unknown) => {
            throw error;
          }),
        );
      },
      fail(expected: Phrase, write: (report: Report) => void): void {
        const failure = failureFrom(reason, expected, Report.collect(settings.maxDifferences, write));
        throw announced(withFramesOf(errorFor(failure), site));
      },
      guard:
        <Args extends unknown[]>(callback: (...args: Args) => void) =>
        (...args: Args): void => {
          try {
            if (!control.ended) withOwnGetterRecord(() => callback(...args));
          } catch (error) {
            // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- it goes on as it was thrown
            end(() => reject(atUsersLine(error, site)));
          }
        },
      after(ms: number, callback: () => void): void {
        const due = control.elapsed() + ms;
        const cancel = after(
          ms,
          control.guard(() => {
            cleanUps.delete(cancel);
            provenTime = Math.max(provenTime, due);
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
