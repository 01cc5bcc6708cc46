import type { Report } from '../../src/description/findings/report';
import { hasFakeClock } from '../../src/shared/clock';

/** For a wait that timed out. The hint is left out if the fake clock says that no timer is due. */
export function hintAtFakeClock(report: Report): void {
  if (!hasFakeClock()) return;
  const { clock } = setTimeout as { clock?: { countTimers?(): number } };
  if (clock?.countTimers?.() === 0) return;
  report.hint(
    'timers are fake, and waiting does not advance them. Advance the clock in the test, or use real timers.',
  );
}
