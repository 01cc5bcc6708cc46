import { refusal } from '../../shared/refusal';
import { hasFakeClock, timersAreSuspect } from './clock';
import type { Wait } from './wait';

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
