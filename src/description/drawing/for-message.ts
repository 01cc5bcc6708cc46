import { areIdentical } from '../../value/read';
import { type Finding, type Findings, saysWhatWasWanted } from '../findings/finding';
import {
  diffNode,
  lengthOf,
  listNode,
  type Phrase,
  showsActualParts,
  textOf,
  valueNode,
  withParts,
} from '../phrase';
import { withFewEscapes } from '../printing/print-string';
import { windowWidth } from '../settings';
import { holdsLines, LINE_WIDTH } from './break-lines';
import { cutValues } from './cut-values';

// The message of a failure is for a person, and `describeMismatch` is for tests too. This file makes the form for a person.

/** The "Expected:" part stays whole up to this length. A longer one is cut to a line, if the differences repeat it. */
const SHORT_EXPECTED = 120;
/** How much is shown of a long value that the message has shown already. */
const PREVIEW_LENGTH = 50;

export interface MessageParts {
  readonly expected: Phrase;
  /** Whether the differences say what was wanted, so that `expected` takes one line. */
  readonly isExpectedBrief: boolean;
  readonly findings: Findings;
}

export function partsOfMessage(expected: Phrase, findings: Findings): MessageParts {
  const shownValues = new Set<string>();
  const children = findings.children.map((child) => findingForMessage(child, shownValues, false));
  const whole = forMessage(expected);
  const isExpectedBrief = saysWhatWasWanted(findings);
  const { markedExpected } = findings;
  const marked = markedExpected && textOf(markedExpected) === textOf(whole) ? markedExpected : whole;
  return {
    expected: isExpectedBrief ? cutToOneLine(whole) : withoutRepeats(marked, shownValues),
    isExpectedBrief,
    findings: { ...findings, children },
  };
}

/** `isInView` says that a heading above shows the value whole, so that no context is needed. */
function findingForMessage(finding: Finding, shownValues: Set<string>, isInView: boolean): Finding {
  const whole = forMessage(finding.text);
  // A heading only gives context, so a long value in it is cut even if the message has room.
  const isLongHeading = finding.children.length > 0 && lengthOf(whole) > 4 * windowWidth();
  const text = isLongHeading ? cutValues(whole, 2 * windowWidth()) : whole;
  const showsAll = isInView || (showsActualParts(whole) && lengthOf(text) === lengthOf(whole));
  return {
    path: finding.path,
    isNumber: finding.isNumber,
    omitted: finding.omitted,
    gaps: finding.gaps,
    text: withoutRepeats(text, shownValues),
    plainText: finding.text,
    context: finding.context
      .filter(({ isAlwaysShown }) => isAlwaysShown || !isInView)
      .map((one) => ({ ...one, text: forMessage(one.text) })),
    children: finding.children.map((child) => findingForMessage(child, shownValues, showsAll)),
  };
}

/** Takes the form for a message of each choice and each string. A part that has none is not copied. */
export function forMessage(node: Phrase): Phrase {
  if (typeof node === 'string') return node;
  switch (node.kind) {
    case 'choice':
      return forMessage(node.inMessage);
    case 'string':
      return withFewEscapes(node);
    case 'clipped':
      return { ...node, whole: forMessage(node.whole) };
    case 'diff':
      return diffNode(node.lines.map(({ sign, content }) => ({ sign, content: forMessage(content) })));
    case 'list': {
      const items = node.items.map(forMessage);
      return areIdentical(items, node.items) ? node : listNode(node.brackets, items, node.leftOut);
    }
    case 'path':
      return node;
    default:
      return withParts(node, forMessage);
  }
}

/** Cuts each long value that is among `shownValues`, and adds the others to that set. */
function withoutRepeats(node: Phrase, shownValues: Set<string>): Phrase {
  if (typeof node === 'string' || (node.text.length <= LINE_WIDTH && !holdsLines(node))) return node;
  if (node.kind === 'group') return withParts(node, (part) => withoutRepeats(part, shownValues));
  if (node.kind !== 'value') return node;
  if (shownValues.has(node.text)) return valueNode(textOf(cutValues(node, PREVIEW_LENGTH)), node.role);
  shownValues.add(node.text);
  return node;
}

function cutToOneLine(expected: Phrase): Phrase {
  if (lengthOf(expected) <= SHORT_EXPECTED) return expected;
  const widths = [90, 70, 45];
  return cutValues(
    expected,
    widths.find((width) => lengthOf(cutValues(expected, width)) <= LINE_WIDTH) ?? 25,
  );
}
