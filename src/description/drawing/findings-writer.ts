import { type Context, countOfDifferences, type Finding, type Findings } from '../findings/finding';
import type { NumberGaps } from '../findings/number-gaps';
import {
  type Diff,
  group,
  joined,
  lengthOf,
  lineOfDiff,
  pathNode,
  type Phrase,
  phrase,
  textOf,
} from '../phrase';
import { settings, windowWidth } from '../settings';
import { clip } from '../text';
import { breakLines, LINE_WIDTH } from './break-lines';
import { cutValues } from './cut-values';
import { clipPhrase, indentPhrase, tidyPhrase } from './edit-phrase';

/** One difference, as `AssertionFailedError.mismatches` lists it. */
export interface Mismatch {
  path: string;
  text: string;
}

export interface Message {
  readonly phrase: Phrase;
  readonly mismatches: Mismatch[];
}

/** How many characters a value may take in each part of a message, and how many levels of it are laid out in lines. */
export interface Style {
  readonly expected: number;
  readonly heading: number;
  readonly difference: number;
  readonly levels: number;
  readonly hasContext: boolean;
}

/** Writes the tree of differences in a given style. */
export class FindingsWriter {
  constructor(
    private readonly findings: Findings,
    private readonly margin: string,
    private readonly maxLength: number,
  ) {}

  /** How many characters the differences take at least, if nothing is cut. */
  get leastLength(): number {
    const totalOf = ({ text, children }: Finding): number =>
      children.reduce((sum, child) => sum + totalOf(child), lengthOf(text));
    return totalOf(this.findings);
  }

  /** Writes as many differences as fit in `limit` characters, and counts the rest. */
  write(style: Style, limit: number): Message {
    const { findings, margin } = this;
    const lines: Phrase[] = [];
    const mismatches: Mismatch[] = [];
    let left = limit;
    // A line that is too long for any message is never shown whole, and indenting a deep value takes long.
    const indented = (line: Phrase, padding: string): Phrase =>
      lengthOf(line) > this.maxLength ? line : indentPhrase(line, padding);
    const addLine = (line: Phrase, padding: string): void => {
      const text = group([lines.length > 0 ? padding : '', indented(line, padding)]);
      lines.push(text);
      left -= lengthOf(text) + 1;
    };

    // `reserve` is the room that the enclosing lists keep for their "… and 3 more" lines.
    const addChildren = (parent: Finding, padding: string, reserve: number): void => {
      if (hasManyGaps(parent, style)) {
        for (const line of gapLinesOf(parent, findings.left <= 0)) addLine(line, padding);
      }
      let shown = 0;
      for (const [index, child] of parent.children.entries()) {
        const sharesLine = child.isNumber && child.children.length === 1 && child.omitted === 0;
        const finding = sharesLine ? child.children[0] : child;
        const isLeaf = finding.children.length === 0;
        const width = isLeaf ? style.difference : style.heading;
        const line = joined(
          [
            sharesLine ? child.text : '',
            pathNode(finding.path),
            shaped(finding.text, width, style.levels),
          ].filter(Boolean),
          ' ',
        );
        const room = left - reserve - padding.length;
        if (mismatches.length > 0 && lengthOf(indented(line, padding)) > room) break;
        addLine(clipPhrase(line, Math.max(isLeaf ? room : Math.floor(room / 2), 20)), padding);
        if (isLeaf) {
          const text = textOf(shaped(finding.plainText ?? finding.text, width, 0));
          mismatches.push({
            path: finding.path,
            text: clip(text, Math.min(limit, settings.maxMessageLength)),
          });
          if (style.hasContext) {
            for (const one of contextOf(finding, parent.children.at(index + 1))) addLine(one, padding);
          }
        }
        addChildren(finding, `${padding}  `, reserve + padding.length + 22);
        shown++;
      }
      const more = parent.children.length - shown + parent.omitted;
      if (more > 0) addLine(`… and ${more} more`, padding);
    };

    const total = findings.children.length + findings.omitted;
    if (total > 1 && !hasManyGaps(findings, style)) addLine(countOfDifferences(findings), margin);
    addChildren(findings, margin, total > 1 ? margin.length + 20 : 0);
    for (const hint of findings.hints.keys()) {
      if (hint.length + margin.length + 6 < left) addLine(`Hint: ${hint}`, margin);
    }
    return { phrase: clipPhrase(joined(lines, '\n'), Math.max(limit, 1)), mismatches };
  }
}

/** A phrase with its values cut to `width`, and laid out in lines down to `levels` levels. */
export function shaped(node: Phrase, width: number, levels: number): Phrase {
  // A value that is cut to a short preview stays on one line.
  const isPreview = width <= windowWidth() && lengthOf(node) > width + LINE_WIDTH;
  return tidyPhrase(breakLines(cutValues(node, width), isPreview ? 0 : levels));
}

const FEW_NUMBERS = 10;

/** Whether many numbers differ, and more than are listed, so that the largest difference may be among those that are left out. */
function hasManyGaps({ gaps, children, omitted }: Finding, { hasContext }: Style): boolean {
  return hasContext && omitted > 0 && !!gaps && gaps.count > Math.max(children.length, FEW_NUMBERS);
}

function gapLinesOf({ gaps, children, omitted }: Finding, isCountCut: boolean): Phrase[] {
  const total = children.length + omitted;
  const { count } = gaps as NumberGaps;
  const [first, ...others] = (gaps as NumberGaps).lines();
  const amount =
    count === total ? `${count} numbers differ` : `${total} differences, ${count} of them in numbers`;
  return [phrase`${isCountCut ? `at least ${amount}; among those,` : `${amount};`} ${first}`, ...others];
}

/** The lines of context after a difference. What the next difference says again is left for that one. */
function contextOf({ context }: Finding, next: Finding | undefined): Phrase[] {
  const isDiff = (text: Phrase): text is Diff => typeof text !== 'string' && text.kind === 'diff';
  const isRepeatedLater = ({ path }: Context, index: number): boolean =>
    [...context.slice(index + 1), ...(next?.context ?? [])].some(
      (one) => one.path === path && !isDiff(one.text),
    );
  return context
    .flatMap((one, index) => {
      if (isDiff(one.text)) return one.text.lines.map((line) => phrase`  ${lineOfDiff(line)}`);
      return isRepeatedLater(one, index)
        ? []
        : [group([one.path || 'the value', ' is ', one.text], 'context')];
    })
    .map(tidyPhrase);
}
