import type { Phrase } from '../phrase';
import type { Finding, Findings } from './finding';
import type { Report } from './report';

/** Adds findings that were collected in a tree of their own. Their paths go on from the path of `report`. */
export function copyFindings(parent: Finding, report: Report, change = (text: Phrase): Phrase => text): void {
  parent.children.forEach((child, index) => {
    const at = child.path === '' ? report : report.at(() => child.path);
    const text = (): Phrase => change(child.text);
    if (child.isNumber) copyFindings(child, report.alternative(index, parent.children.length), change);
    else if (child.children.length + child.omitted === 0) {
      at.add(text);
      copyContext(child, report);
    }
    // The paths under a heading are whole, and do not go on from that of the heading.
    else copyFindings(child, at.under(text).with({ path: report.place.path }), change);
  });
  report.omit(parent.omitted);
}

/** Adds the context of a finding to the latest difference. The report of an older copy takes none. */
export function copyContext({ context }: Finding, report: Report): void {
  for (const { path, text, isAlwaysShown } of context) {
    ((path === '' ? report : report.at(() => path)) as Partial<Report>).addContext?.(
      () => text,
      isAlwaysShown,
    );
  }
}

/** Adds the hints and the cause of such findings. */
export function copyRemarks({ hints, closingHint, cause }: Findings, report: Report): void {
  for (const [hint, scope] of hints) report.hint(hint, scope);
  // The report of a released copy has no closing hint, and that of 0.1.0 has no cause.
  if (closingHint) (report as Partial<Report>).closingHint?.(closingHint);
  if (cause) (report as Partial<Report>).causedBy?.(cause);
}
