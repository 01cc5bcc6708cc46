import { group, lengthOf, type Phrase, type PrintedList, withCountOfRest, withParts } from '../phrase';

/** A list that is wider than this is laid out over several lines. */
export const LINE_WIDTH = 100;
/** If no item of an array is wider than this, several items share a line. */
const SHORT_ITEM = 20;

/** Lays out the long lists of a phrase with one item on each line, down to `levels` levels of nesting. */
export function breakLines(node: Phrase, levels: number, indent = ''): Phrase {
  if (typeof node === 'string' || levels <= 0 || node.text.length + indent.length <= LINE_WIDTH) return node;
  if (node.kind === 'list') return node.items.length > 0 ? breakList(node, levels, indent) : node;
  const hasParts = node.kind === 'group' || node.kind === 'value';
  return hasParts ? withParts(node, (part) => breakLines(part, levels, indent)) : node;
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
