import type { Report } from '../../src/description/findings/report';
import { hasFakeClock } from '../../src/shared/clock';

const WHILE_WAITING = 'advance the clock before you await this';
export const IN_THE_PROBE =
  'advance the clock in the probe, as in async () => { await vi.advanceTimersByTimeAsync(100); return value; }';

/**
 * For a wait that timed out. The fault may as well be in the code under test, so the hint names only a possibility. It is left out if
 * the fake clock says that no timer is due.
 */
export function hintAtFakeClock(report: Report, fix = WHILE_WAITING): void {
  if (!hasFakeClock()) return;
  const { clock } = setTimeout as { clock?: { countTimers?(): number } };
  if (clock?.countTimers?.() === 0) return;
  report.hint(
    `timers are fake, and waiting does not advance them, which may be the cause. If the code waits for a timer, ${fix}.`,
  );
}
