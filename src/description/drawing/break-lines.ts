import {
  group,
  lengthOf,
  type Phrase,
  type PrintedList,
  type PrintedString,
  withCountOfRest,
  withParts,
} from '../phrase';
import { hasSeveralLines, noteOnRest } from '../printing/print-string';
import { visibleLine } from '../text';

/** A list that is wider than this is laid out over several lines. */
export const LINE_WIDTH = 100;
/** If no item of an array is wider than this, several items share a line. */
const SHORT_ITEM = 20;

/**
 * Lays out the long lists of a phrase with one item on each line, down to `levels` levels of nesting. A text of several
 * lines is shown as lines.
 */
export function breakLines(node: Phrase, levels: number, indent = ''): Phrase {
  if (typeof node === 'string' || levels <= 0) return node;
  if (node.text.length + indent.length <= LINE_WIDTH && !holdsLines(node)) return node;
  switch (node.kind) {
    case 'list':
      return node.items.length > 0 ? breakList(node, levels, indent) : node;
    case 'string':
      return holdsLines(node) ? breakString(node, indent) : node;
    case 'group':
    case 'value':
      return withParts(node, (part) => breakLines(part, levels, indent));
    default:
      return node;
  }
}

export function holdsLines(node: Phrase): boolean {
  if (typeof node === 'string' || !node.text.includes('\\n')) return false;
  if (node.kind === 'string') return hasSeveralLines(node.characters);
  if (node.kind === 'value') return holdsLines(node.printed);
  return (node.kind === 'list' ? node.items : node.kind === 'group' ? node.parts : []).some(holdsLines);
}

/** The bar before each line keeps a line of the text from looking like a line of a diff, or of the message. */
function breakString(node: PrintedString, indent: string): string {
  const lines = node.characters.split('\n').map((line) => `\n${indent}  |${line && ' '}${visibleLine(line)}`);
  return `"""${lines.join('')}\n${indent}"""${noteOnRest(node)}`;
}

function breakList({ brackets, items, leftOut }: PrintedList, levels: number, indent: string): Phrase {
  const inner = `${indent}  `;
  const shown = withCountOfRest(items, leftOut).map((item) => breakLines(item, levels - 1, inner));
  const sharesLines = brackets === '[]' && shown.every((item) => lengthOf(item) <= SHORT_ITEM);
  const parts: Phrase[] = [brackets[0]];
  let column = Infinity;
  for (const item of shown) {
    const staysOnLine = sharesLines && column + lengthOf(item) + 2 <= LINE_WIDTH;
    parts.push(staysOnLine ? ', ' : `${parts.length > 1 ? ',' : ''}\n${inner}`, item);
    column = (staysOnLine ? column + 2 : inner.length) + lengthOf(item);
  }
  return group([...parts, `\n${indent}${brackets[1]}`]);
}
