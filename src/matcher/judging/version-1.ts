import { copyFindings, copyRemarks } from '../../description/findings/copy-findings';
import { Report } from '../../description/findings/report';
import { textOf } from '../../description/phrase';
import { settings } from '../../description/settings';
import type { Judge } from '../protocol';

// Releases up to 0.3.0 speak version 1 of the protocol, in which a report takes only strings. Their outcomes can write
// to today's reports as they are, because a string is a phrase. This adapter is for the other direction.

/** The judge that an older copy calls. It gives the same verdict, and writes the differences as plain text. */
export function forVersion1(judge: Judge): Judge {
  return (actual, context) => {
    const { verdict, explain } = judge(actual, context);
    return { verdict, explain: explain && ((report) => explainAsText(explain, report)) };
  };
}

function explainAsText(explain: (report: Report) => void, older: Report): void {
  const position = { ...older.place, path: undefined };
  const findings = Report.collect(settings.maxDifferences, (report) => explain(report.with(position)));
  copyFindings(findings, older, textOf);
  copyRemarks(findings, older);
}
