import { type List, onOneLine, type Piece } from './outline';

/** A list that is wider than this is laid out over several lines. */
export const LINE_WIDTH = 100;
/** If no item of an array is wider than this, several items share a line. */
const SHORT_ITEM = 20;

/** Lays out the long lists of a line with one item on each line, down to `levels` levels of nesting. */
export function breakLines(pieces: readonly Piece[], levels: number, indent = ''): string {
  const texts = pieces.map((piece) => {
    const isLong =
      typeof piece === 'object' && 'items' in piece && piece.text.length + indent.length > LINE_WIDTH;
    return isLong && levels > 0 ? breakList(piece, levels, indent) : onOneLine([piece]);
  });
  return texts.join('');
}

function breakList({ brackets, items }: List, levels: number, indent: string): string {
  const inner = `${indent}  `;
  const texts = items.map((item) => breakLines(item, levels - 1, inner));
  const sharesLines = brackets === '[]' && texts.every((text) => text.length <= SHORT_ITEM);
  const lines: string[] = [];
  for (const text of texts) {
    const last = lines.length - 1;
    if (sharesLines && last >= 0 && lines[last].length + text.length + 2 <= LINE_WIDTH) {
      lines[last] += `, ${text}`;
    } else lines.push(inner + text);
  }
  return `${brackets[0]}\n${lines.join(',\n')}\n${indent}${brackets[1]}`;
}
