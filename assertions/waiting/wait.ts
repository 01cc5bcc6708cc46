import type { Report } from '../../src/description/findings/report';
import { type Phrase, phrase } from '../../src/description/phrase';
import { descriptionOf } from '../../src/description/printing/print';
import { CANNOT_JUDGE } from '../../src/equality/verdict';
import type { Matcher } from '../../src/matcher/matcher';
import { type EntryPoint, startStackAt, withFramesOf } from '../../src/shared/call-site';
import { after, now } from '../../src/shared/clock';
import { atUsersLine } from '../../src/shared/refusal';
import { withOwnGetterRecord } from '../../src/value/getters-read';
import { hasMethod } from '../../src/value/probe';
import { announced } from '../failing/announce';
import { errorFor, failureFrom } from '../failing/failure';
import { judge, type Judgement, type JudgeOptions } from '../judge';
import { announceAssertion } from '../on-assertion';
import { doubtText, warnOfDoubt } from '../warn-of-doubt';
import type { WaitOptions } from './wait-options';

/** The timers and endings that an assertion that waits can use. They all stop when the assertion ends. */
export interface Wait<T> {
  readonly ended: boolean;
  /** Whole real milliseconds since the start. */
  elapsed(): number;
  /** Runs a matcher of the assertion. If the wait ends well, it warns of the first doubt. */
  judge(matcher: Matcher, actual: unknown, options?: JudgeOptions): Judgement;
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
  let warning: string | undefined;
  return new Promise((resolve, reject) => {
    const cleanUps = new Set<() => void>();
    const end = (settle: () => void): void => {
      control.ended = true;
      settle();
      for (const cleanUp of cleanUps) cleanUp();
      cleanUps.clear();
    };
    const pass = (value: T): void =>
      end(() => {
        if (warning !== undefined) warnOfDoubt(() => warning as string, site);
        resolve(value);
      });
    const control = {
      ended: false,
      elapsed: () => Math.round(Math.max(now() - start, provenTime)),
      judge(matcher: Matcher, actual: unknown, options?: JudgeOptions): Judgement {
        const judgement = judge(matcher, actual, options);
        // The text is made at once, because the value may change before the wait ends.
        if (judgement.doubt && judgement.outcome.verdict !== CANNOT_JUDGE) {
          warning ??= doubtText(
            phrase`${options?.isNegated ? 'not ' : ''}${descriptionOf(matcher)}`,
            judgement.doubt,
          );
        }
        return judgement;
      },
      resolve(value: T): void {
        if (!hasMethod(value, 'then')) return pass(value);
        Promise.resolve(value).then(
          control.guard(pass),
          control.guard((error: unknown) => {
            throw error;
          }),
        );
      },
      fail(expected: Phrase, write: (report: Report) => void): void {
        const failure = failureFrom(reason, () => expected, write);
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
