import { hasFakeClock, isTimerReplaced } from '../../src/shared/clock';
import { refusal } from '../../src/shared/refusal';
import type { Wait } from './wait';

/** How long a real timer of no delay may take to fire, in each of two tries. */
const TIMER_DEADLINE = 50;

/**
 * Calls back after `duration`, for an assertion that nothing happens in that time. Under fake timers nothing could
 * happen, so this refuses if they are installed at the start or at the end.
 */
export function afterQuiet(
  caller: string,
  control: Wait<never>,
  duration: number,
  callback: () => void,
): void {
  let left = 2;
  const proven = (): void => void (--left === 0 && callback());
  requireRealTimers(caller, control, proven);
  control.after(duration, () => requireRealTimers(caller, control, proven));
}

/** Some fake clocks carry no mark. They are recognised because a timer of no delay does not fire. */
function requireRealTimers(caller: string, control: Wait<never>, proven: () => void): void {
  const refuse = (): never => {
    throw refusal(`${caller}() would prove nothing under fake timers. Use real timers.`);
  };
  if (hasFakeClock()) refuse();
  const silent = new Set((['setTimeout', 'setInterval'] as const).filter(isTimerReplaced));
  if (silent.size === 0) return proven();
  for (const name of silent) {
    const clear = name === 'setTimeout' ? clearTimeout : clearInterval;
    const canary = globalThis[name](
      control.guard(() => {
        clear(canary);
        if (silent.delete(name) && silent.size === 0) proven();
      }),
      0,
    );
    control.onEnd(() => clear(canary));
  }
  control.after(
    TIMER_DEADLINE,
    () => silent.size > 0 && control.after(TIMER_DEADLINE, () => silent.size > 0 && refuse()),
  );
}
