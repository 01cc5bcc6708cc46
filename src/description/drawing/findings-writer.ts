import type { Finding, Findings } from '../findings/report';
import { windowWidth } from '../settings';
import { clip, tidy } from '../text';
import { breakLines, LINE_WIDTH } from './break-lines';
import { cutValues } from './cut-values';
import { outlineOf, type Piece } from './outline';

/** One difference, as `AssertionFailedError.mismatches` lists it. */
export interface Mismatch {
  path: string;
  text: string;
}

export interface Message {
  readonly text: string;
  readonly mismatches: Mismatch[];
}

/** How many characters a value may take in each part of a message, and how many levels of it are laid out in lines. */
export interface Style {
  readonly expected: number;
  readonly heading: number;
  readonly difference: number;
  readonly levels: number;
}

/** Writes the tree of differences in a given style. */
export class FindingsWriter {
  readonly #outlines = new Map<string, Piece[]>();

  constructor(
    private readonly findings: Findings,
    private readonly margin: string,
  ) {}

  /** How many characters the differences take at least, if nothing is cut. */
  get leastLength(): number {
    const lengthOf = ({ text, children }: Finding): number =>
      children.reduce((sum, child) => sum + lengthOf(child), text.length);
    return lengthOf(this.findings);
  }

  /** A text with its values cut to `width` and laid out. A text that has lines of its own, such as a diff, is left as it is. */
  shaped(text: string, width: number, levels: number): string {
    if (text.length <= Math.min(width, LINE_WIDTH) || text.includes('\n')) return tidy(text);
    let outline = this.#outlines.get(text);
    if (!outline) this.#outlines.set(text, (outline = outlineOf(tidy(text))));
    // A value that is cut to a mere glimpse stays on one line.
    return breakLines(
      cutValues(outline, width),
      width <= windowWidth() && text.length > width + LINE_WIDTH ? 0 : levels,
    );
  }

  /** Writes as many differences as fit in `limit` characters, and counts the rest. */
  write(style: Style, limit: number): Message {
    const { findings, margin } = this;
    const lines: string[] = [];
    const mismatches: Mismatch[] = [];
    let left = limit;
    const addLine = (line: string, padding: string): void => {
      const text = (lines.length > 0 ? padding : '') + indent(line, padding);
      lines.push(text);
      left -= text.length + 1;
    };

    // `reserve` is the room that the enclosing lists keep for their "… and 3 more" lines.
    const addChildren = (parent: Finding, padding: string, reserve: number): void => {
      let shown = 0;
      for (const child of parent.children) {
        const sharesLine = child.isNumber && child.children.length === 1 && child.omitted === 0;
        const finding = sharesLine ? child.children[0] : child;
        const isLeaf = finding.children.length === 0;
        const width = isLeaf ? style.difference : style.heading;
        const line = [sharesLine && child.text, finding.path, this.shaped(finding.text, width, style.levels)]
          .filter(Boolean)
          .join(' ');
        const room = left - reserve - padding.length;
        if (mismatches.length > 0 && indent(line, padding).length > room) break;
        addLine(clip(line, Math.max(isLeaf ? room : Math.floor(room / 2), 20)), padding);
        if (isLeaf) {
          mismatches.push({ path: finding.path, text: clip(this.shaped(finding.text, width, 0), limit) });
        }
        addChildren(finding, `${padding}  `, reserve + padding.length + 22);
        shown++;
      }
      const more = parent.children.length - shown + parent.omitted;
      if (more > 0) addLine(`… and ${more} more`, padding);
    };

    const total = findings.children.length + findings.omitted;
    if (total > 1) addLine(`${findings.left > 0 ? '' : 'at least '}${total} differences`, margin);
    addChildren(findings, margin, total > 1 ? margin.length + 20 : 0);
    for (const hint of findings.hints) {
      if (hint.length + margin.length + 6 < left) addLine(`Hint: ${hint}`, margin);
    }
    return { text: clip(lines.join('\n'), Math.max(limit, 1)), mismatches };
  }
}

export function indent(text: string, padding: string): string {
  return text.replace(/\n/g, `\n${padding}`);
}
