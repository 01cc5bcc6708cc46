import type { Description } from '../../description/description';
import { layOutFindings } from '../../description/drawing/layout';
import { copyContext, copyFindings, copyRemarks } from '../../description/findings/copy-findings';
import {
  countOfDifferences,
  type Finding,
  type Findings,
  type GistUse,
  saysWhatWasWanted,
} from '../../description/findings/finding';
import { Report } from '../../description/findings/report';
import {
  type Group,
  joined,
  pathNode,
  type Phrase,
  phrase,
  textOf,
  withParts,
} from '../../description/phrase';
import { showActual } from '../../description/printing/print';
import { show } from '../../description/printing/printer';
import { settings } from '../../description/settings';
import { appendPhrase, TreeDescription } from '../../description/tree-description';
import type { Verdict } from '../../equality/verdict';
import { inherits } from '../../value/classes';

/** The key of the method that takes the mismatch of an inner matcher. It is registered, so that every copy finds it. */
export const APPEND_MISMATCH: unique symbol = Symbol.for('hamcrest-ts.append-mismatch.v2');

/** A run of an inner matcher, whose `describeMismatch` was handed the description of an outer matcher. */
export interface InnerMismatch {
  readonly verdict: Verdict;
  readonly explain: (report: Report) => void;
}

/** Appends an inner mismatch to any description. One that does not collect nodes gets the text. */
export function appendMismatch(description: Description, inner: InnerMismatch): void {
  if (takesMismatches(description)) description[APPEND_MISMATCH](inner);
  else appendPhrase(description, phraseOfFindings(collect(inner)));
}

export function takesMismatches(description: Description): description is MismatchDescription {
  return inherits(description, APPEND_MISMATCH);
}

/** The description that a user's matcher writes its mismatch to. It keeps the differences of inner matchers as trees. */
export class MismatchDescription extends TreeDescription {
  readonly inner: InnerMismatch[] = [];
  /** For each node that stands for an inner mismatch, the differences behind it. */
  readonly findings = new Map<Phrase, Findings>();

  /** If the mismatch will only be counted, as in the search for the nearest item, nothing is printed. */
  constructor(
    private readonly isShown: boolean,
    private readonly gist: GistUse | undefined,
  ) {
    super(isShown ? show : (): Phrase => '', 'actual');
  }

  [APPEND_MISMATCH](inner: InnerMismatch): void {
    this.inner.push(inner);
    if (!this.isShown) return;
    const findings = collect(inner, this.gist);
    const whole = phraseOfFindings(findings);
    const node: Group = { kind: 'group', text: textOf(whole), parts: [whole], role: undefined };
    this.findings.set(node, findings);
    appendPhrase(this, node);
  }
}

/** The outcome of a user's matcher that writes its own words, for a mismatch or for a match under `not`. */
export function writtenOutcome(
  verdict: Verdict,
  actual: unknown,
  write: (description: Description) => void,
): InnerMismatch {
  return { verdict, explain: (report) => explainWritten(report, actual, write) };
}

/**
 * Reports the mismatch that a user's matcher writes. `explainBelow` reports more differences, for which the written words
 * are then the heading.
 */
export function explainWritten(
  report: Report,
  actual: unknown,
  write: (description: Description) => void,
  explainBelow?: (report: Report) => void,
): void {
  const description = new MismatchDescription(report.hasRoom, report.gist);
  write(description);
  const { inner, findings } = description;
  if (!report.hasRoom) {
    if (inner.length === 0 && !explainBelow) report.add(() => '');
    for (const { explain } of inner) explain(report);
    return explainBelow?.(report);
  }

  for (const one of findings.values()) copyRemarks(one, report);
  const written = description.toPhrase() || phrase`was ${showActual(actual)}`;
  // A matcher that only passes its description on has the differences of the inner matcher, with their paths.
  const passedOn = findings.get(written);
  if (passedOn && !explainBelow && !isBare(passedOn)) return copyFindings(passedOn, report);

  const inLine = (part: Phrase): Phrase => firstLineOf(findings.get(part)) ?? part;
  const line =
    !passedOn && typeof written === 'object' && written.kind === 'group'
      ? withParts(written, inLine)
      : inLine(written);
  const lists = [...findings.values()].map(headingOf).filter(({ children }) => children.length > 0);
  if (lists.length > 0 || explainBelow) {
    const under = report.under(() => line);
    // The user's words stand for a step that the path does not have, so the inner paths start anew.
    for (const list of lists) copyFindings(list, under.with({ path: undefined, item: undefined }));
    explainBelow?.(under);
    return;
  }
  if ([...findings.values()].some(saysWhatWasWanted)) report.add(() => line);
  else report.found(() => line);
  for (const one of findings.values()) copyContext(headingOf(one), report.with({ path: undefined }));
}

/** Whether the findings are one line such as "was <1>", after which the outer matcher must say what it expected. */
function isBare(findings: Findings): boolean {
  return headingOf(findings).children.length === 0 && !saysWhatWasWanted(findings);
}

function collect({ explain }: InnerMismatch, gist?: GistUse): Findings {
  return Report.collect(settings.maxDifferences, explain, { gist });
}

function phraseOfFindings(findings: Findings): Phrase {
  return layOutFindings(findings, settings.maxMessageLength).phrase;
}

/** The one difference or heading of some findings. If there are several, it is the root that holds them all. */
function headingOf(findings: Findings): Finding {
  return findings.children.length + findings.omitted === 1 ? findings.children[0] : findings;
}

function firstLineOf(findings: Findings | undefined): Phrase | undefined {
  if (!findings) return undefined;
  const heading = headingOf(findings);
  return heading === findings
    ? countOfDifferences(findings)
    : joined([pathNode(heading.path), heading.text].filter(Boolean), ' ');
}
