import { lengthOf, listNode, type Phrase, type PrintedList, withParts } from '../phrase';
import { stringNode } from '../printing/print-string';

/** With less room than this, a cut item would show next to nothing. */
const LEAST_USEFUL = 40;
/** The room for a note such as "… 996 more" or "… (1000 characters)". */
const NOTE = 20;

/** Cuts the values in a phrase, so that each takes about `width` characters at most. The words between them stay. */
export function cutValues(node: Phrase, width: number): Phrase {
  if (typeof node === 'string' || node.text.length <= width + NOTE) return node;
  switch (node.kind) {
    case 'group':
    case 'value':
      return withParts(node, (part) => cutValues(part, width));
    case 'choice':
      return cutValues(node.plain, width);
    case 'clipped':
      return cutValues(node.whole, width);
    case 'string':
      return stringNode(node.characters, node.fullLength, Math.max(width, 0), node.mark);
    case 'list':
      return cutList(node, width);
    default:
      return node;
  }
}

function cutList({ brackets, items, leftOut }: PrintedList, width: number): PrintedList {
  const kept: Phrase[] = [];
  let left = width;
  for (const item of items) {
    const fits = lengthOf(item) <= left;
    // An item is cut only if it is the first, or if a fair part of it can be shown.
    if (!fits && left < (kept.length === 0 ? LEAST_USEFUL / 2 : Math.max(LEAST_USEFUL, width / 2))) break;
    const shown = fits ? item : cutValues(item, left - NOTE);
    kept.push(shown);
    left -= lengthOf(shown) + 2;
  }
  return listNode(brackets, kept, leftOut + items.length - kept.length);
}
