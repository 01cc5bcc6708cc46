import { type List, onOneLine, type Piece, type Quoted, widthOf } from './outline';

/** With less room than this, a cut item would show next to nothing. */
const LEAST_USEFUL = 40;
/** The room for a note such as "… 996 more" or "… (1000 characters)". */
const NOTE = 20;

/** Cuts the values in a line, so that each takes about `width` characters at most. The words between them stay. */
export function cutValues(pieces: readonly Piece[], width: number): Piece[] {
  return pieces.map((piece) => {
    if (typeof piece === 'string' || widthOf([piece]) <= width + NOTE) return piece;
    return 'quoted' in piece ? cutQuoted(piece, width) : cutList(piece, width);
  });
}

function cutQuoted({ quoted }: Quoted, width: number): Quoted {
  const mark = quoted[0];
  const text = quoted.slice(1, quoted.lastIndexOf(mark));
  const escapeOrCharacter = /\\u\{\w+\}|\\u\w{4}|\\.|[^]/gu;
  let kept = '';
  for (const [unit] of text.matchAll(escapeOrCharacter)) {
    if (kept.length >= width) break;
    kept += unit;
  }
  const unescaped = text.replace(/\\(u\{\w+}|u\w{4}|.)/g, (sequence) =>
    sequence.includes('{') ? '..' : '.',
  );
  const length = /\((\d+) characters\)$/.exec(quoted)?.[1] ?? unescaped.length;
  return { quoted: `${mark}${kept}${mark}… (${length} characters)` };
}

function cutList({ brackets, items }: List, width: number): List {
  const kept: Piece[][] = [];
  let left = width;
  for (const item of items) {
    const fits = widthOf(item) <= left;
    // An item is cut only if it is the first, or if a fair part of it can be shown.
    if (!fits && left < (kept.length === 0 ? LEAST_USEFUL / 2 : Math.max(LEAST_USEFUL, width / 2))) break;
    const shown = fits ? item : cutValues(item, left - NOTE);
    kept.push(shown);
    left -= widthOf(shown) + 2;
  }
  if (kept.length < items.length) {
    // The printer may have left out items already.
    const leftOutBefore = /^… (\d+) more$/.exec(onOneLine(items[items.length - 1]))?.[1];
    const count = items.length - kept.length + (leftOutBefore ? Number(leftOutBefore) - 1 : 0);
    kept.push([kept.length > 0 ? `… ${count} more` : '…']);
  }
  const inner = kept.map(onOneLine).join(', ');
  return { brackets, items: kept, text: brackets === '[]' ? `[${inner}]` : `{ ${inner} }` };
}
