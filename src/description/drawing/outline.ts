// A line of a message is plain text, since users' matchers write it too. To cut or to break the line at sensible places,
// the layout finds the brackets and quoted strings in it. This affects only how a message looks.

/** A stretch of a line: words, a quoted string, or a list in brackets. */
export type Piece = string | Quoted | List;

export interface Quoted {
  /** The string with its quotes, and with the note on its length if it was cut already. */
  readonly quoted: string;
}

export interface List {
  readonly brackets: '[]' | '{}';
  readonly items: Piece[][];
  /** The whole list on one line. */
  text: string;
}

const TOKEN = /"(?:[^"\\]|\\.)*"(?:… \(\d+ characters\))?|'(?:\{"|\[[{["])[^']*'|\[|]|\{ | }|, /g;
const MAX_NESTING = 500;

/** The pieces of one line. If its brackets do not pair up, the whole line is one piece. */
export function outlineOf(line: string): Piece[] {
  const top: Piece[] = [];
  const open: { list: List; start: number }[] = [];
  const current = (): Piece[] => open.at(-1)?.list.items.at(-1) ?? top;
  let end = 0;
  for (const { 0: token, index } of line.matchAll(TOKEN)) {
    const inner = open.at(-1);
    if (token === ', ' && !inner) continue;
    if (index > end) current().push(line.slice(end, index));
    end = index + token.length;
    if (token === ', ') inner?.list.items.push([]);
    else if (token === '[' || token === '{ ') {
      const list: List = { brackets: token === '[' ? '[]' : '{}', items: [[]], text: '' };
      current().push(list);
      if (open.push({ list, start: index }) > MAX_NESTING) return [line];
    } else if (token === ']' || token === ' }') {
      if (!inner || !token.endsWith(inner.list.brackets[1])) return [line];
      inner.list.text = line.slice(inner.start, end);
      open.pop();
    } else current().push({ quoted: token });
  }
  return open.length > 0 ? [line] : [...top, line.slice(end)];
}

export function widthOf(pieces: readonly Piece[]): number {
  return pieces.reduce((sum, piece) => sum + textOf(piece).length, 0);
}

export function onOneLine(pieces: readonly Piece[]): string {
  return pieces.reduce((line: string, piece) => line + textOf(piece), '');
}

function textOf(piece: Piece): string {
  return typeof piece === 'string' ? piece : 'quoted' in piece ? piece.quoted : piece.text;
}
