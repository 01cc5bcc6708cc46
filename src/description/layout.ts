import type { Finding, Findings } from './report';
import { clip, tidy } from './text';

/** One difference, as `AssertionFailedError.mismatches` lists it. */
export interface Mismatch {
  path: string;
  text: string;
}

export interface Message {
  readonly text: string;
  readonly mismatches: Mismatch[];
}

/** What a failure message is made from. */
export interface Failure {
  readonly reason: string;
  readonly expected: string;
  readonly findings: Findings;
}

const MARGIN = '          ';

/** The whole message, in at most `limit` characters. The differences get their room first. */
export function layOut({ reason, expected, findings }: Failure, limit: number): Message {
  const [title, wanted] = [tidy(reason), indent(tidy(expected), MARGIN)];
  const frame = '\nExpected: \n     but: '.length;
  const least = Math.floor(Math.min(limit / 6, 200));
  const room = limit - frame - Math.min(title.length, least) - Math.min(wanted.length, least);
  const { text, mismatches } = layOutFindings(findings, room, MARGIN);
  const head = clip(title, limit - frame - text.length - Math.min(wanted.length, least));
  const middle = clip(wanted, limit - frame - text.length - head.length);
  return { text: clip(`${head}\nExpected: ${middle}\n     but: ${text}`, limit), mismatches };
}

/** What follows "but:". */
export function layOutFindings(findings: Findings, limit: number, margin = ''): Message {
  const lines: string[] = [];
  const mismatches: Mismatch[] = [];
  const total = findings.children.length + findings.omitted;
  let left = limit;
  const write = (line: string, padding: string): void => {
    const text = (lines.length > 0 ? padding : '') + indent(line, padding);
    lines.push(text);
    left -= text.length + 1;
  };

  const visit = (parent: Finding, padding: string, reserve: number): void => {
    let shown = 0;
    for (const child of parent.children) {
      const joined = child.isNumber && child.children.length === 1 && child.omitted === 0;
      const finding = joined ? child.children[0] : child;
      const text = tidy(finding.text);
      const line = [joined && child.text, finding.path, text].filter(Boolean).join(' ');
      const room = left - reserve - padding.length;
      if (mismatches.length > 0 && indent(line, padding).length > room) break;
      const isLeaf = finding.children.length === 0;
      write(clip(line, Math.max(isLeaf ? room : Math.floor(room / 2), 20)), padding);
      if (isLeaf) mismatches.push({ path: finding.path, text: clip(text, limit) });
      visit(finding, `${padding}  `, reserve + padding.length + 22);
      shown++;
    }
    const more = parent.children.length - shown + parent.omitted;
    if (more > 0) write(`… and ${more} more`, padding);
  };

  if (total > 1) write(`${findings.left > 0 ? '' : 'at least '}${total} differences`, margin);
  visit(findings, margin, total > 1 ? margin.length + 20 : 0);
  for (const hint of findings.hints) {
    if (hint.length + margin.length + 6 < left) write(`Hint: ${hint}`, margin);
  }
  return { text: clip(lines.join('\n'), Math.max(limit, 1)), mismatches };
}

function indent(text: string, padding: string): string {
  return text.replace(/\n/g, `\n${padding}`);
}
