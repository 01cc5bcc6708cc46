import type { Report } from './report';

/**
 * Lets `write` report the gist in place of many differences, if the report is for a message. `write` says whether there was a
 * gist. Users' tests compare `describeMismatch` and `mismatches`, so those still get the differences.
 */
export function tryGist(report: Report, write: () => boolean): boolean {
  const { gist } = report;
  if (!gist || !report.hasRoom || !write()) return false;
  gist.isUsed = true;
  return true;
}

/** Notes that the latest difference is between two numbers, so that a message can start with the largest. */
export function noteGap(report: Report, actual: number, expected: number): void {
  // The report of a released copy has no gist, and no method for this.
  if (report.gist) report.noteGap(actual, expected);
}
