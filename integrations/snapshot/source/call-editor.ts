// Changes the text between the brackets of one call. Every comment stays, and so does every other byte.
import type * as B from '@babel/types';
import MagicString from 'magic-string';
import { commentsIn, endOf, endOfLine, indentAt, nextCode, type Source, startOf, startOfLine } from './parse';
import type { SnapshotCall } from './snapshot-calls';
import type { Style } from './style';
import type { Position } from './value-code';

/** Gives new code for the place at which it will stand. */
export type NewCode = (at: Position) => string;

/** What a list or an object holds afterwards: nodes that it has now, in their order, and new code between them. */
export type Entry = B.Node | NewCode;

/** An item of a list, or a property of an object, with the offset of its comma. */
interface Item {
  readonly node: B.Node;
  readonly comma: number | undefined;
}

export class CallEditor {
  readonly #text: string;
  readonly #edited: MagicString;
  /** They are made after all removals, since a removal would take them away again. */
  readonly #insertions: [offset: number, code: string][] = [];

  constructor(
    private readonly source: Source,
    private readonly call: SnapshotCall,
    private readonly style: Style,
  ) {
    this.#text = source.text;
    this.#edited = new MagicString(source.text.slice(call.start, call.end), { offset: -call.start });
  }

  /** The new text between the brackets. */
  finish(): string {
    for (const [offset, code] of this.#insertions.splice(0)) this.#edited.appendLeft(offset, code);
    return this.#edited.toString();
  }

  /** Gives an empty call its argument. */
  fill(code: NewCode): void {
    const { start, end } = this.call;
    if (this.#text.slice(start, end).trim() === '') this.#edited.remove(start, end);
    this.#insertions.push([start, code(this.#positionAt(start))]);
  }

  replace(node: B.Node, code: NewCode): void {
    this.#edited.update(
      startOf(node),
      endOf(node),
      this.#commentsOf(node) + code(this.#positionAt(startOf(node))),
    );
  }

  /** Removes the items of a list or an object that are not among `entries`, and adds the new ones. */
  setEntries(list: B.ArrayExpression | B.ObjectExpression, entries: readonly Entry[]): void {
    const nodes = (list.type === 'ArrayExpression' ? list.elements : list.properties) as B.Node[];
    const items = nodes.map((node): Item => {
      const next = nextCode(this.#text, endOf(node));
      return { node, comma: this.#text[next] === ',' ? next : undefined };
    });
    const itemsByNode = new Map<Entry, Item>(items.map((item) => [item.node, item]));
    const kept = new Set(entries);
    for (const item of items) if (!kept.has(item.node)) this.#remove(item);

    const hasLastComma = items.at(-1)?.comma !== undefined;
    const hasLines = this.#text
      .slice(startOf(list), nodes.length > 0 ? startOf(nodes[0]) : endOf(list))
      .includes('\n');
    const indent =
      nodes.length > 0
        ? indentAt(this.#text, startOf(nodes[0]))
        : indentAt(this.#text, startOf(list)) + this.style.indent;
    const isTight =
      nodes.length > 0 ? /\S/.test(this.#text[startOf(list) + 1]) : list.type === 'ArrayExpression';
    let offset = startOf(list) + 1;
    for (const [index, entry] of entries.entries()) {
      const needsComma = index < entries.length - 1 || hasLastComma;
      const item = itemsByNode.get(entry);
      if (item) {
        this.#setComma(item, needsComma);
        // In a list such as `[1, 2]`, the first item has no space before it, and every other item has one.
        if (isTight && index === 0 && item !== items[0]) this.#removeSpaceBefore(item.node);
        if (isTight && index > 0 && item === items[0]) this.#insertions.push([startOf(list) + 1, ' ']);
        offset = item.comma === undefined ? endOf(item.node) : item.comma + 1;
        continue;
      }
      const lineEnd = endOfLine(this.#text, offset);
      // A comment at the end of a line belongs to the item before it.
      const isLastOfLine =
        hasLines && /^\s*(\/\*((?!\*\/).)*\*\/\s*)*(\/\/.*)?$/.test(this.#text.slice(offset, lineEnd));
      const lead = isLastOfLine ? this.style.lineEnd + indent : isTight && index === 0 ? '' : ' ';
      const code = (entry as NewCode)(
        isLastOfLine ? { indent, column: indent.length } : this.#positionAt(offset),
      );
      this.#insertions.push([isLastOfLine ? lineEnd : offset, `${lead}${code}${needsComma ? ',' : ''}`]);
    }
  }

  /** An item goes with its comma and the space before it. If it stands alone on its lines, those go too. */
  #remove({ node, comma }: Item): void {
    const [text, start] = [this.#text, startOf(node)];
    const end = comma === undefined ? endOf(node) : comma + 1;
    if (comma !== undefined) this.#edited.remove(comma, comma + 1);
    const comments = this.#commentsOf(node);
    if (comments) return void this.#edited.update(start, endOf(node), comments);
    // The space before its comma goes too, unless a comment or a line end is there.
    const isBare = /^[ \t]*,?$/.test(text.slice(endOf(node), end));
    this.#edited.remove(start, isBare ? end : endOf(node));
    const lineStart = startOfLine(text, start);
    const spaceAfter = (/^[ \t]*/.exec(text.slice(end, endOfLine(text, end))) as RegExpExecArray)[0];
    if (text.slice(lineStart, start).trim() !== '') return this.#removeSpaceBefore(node);
    this.#edited.remove(end, end + spaceAfter.length);
    const isAlone = /^[ \t]*,?[ \t]*$/.test(text.slice(endOf(node), endOfLine(text, endOf(node))));
    if (isAlone) this.#edited.remove(lineStart - (text[lineStart - 2] === '\r' ? 2 : 1), start);
  }

  #setComma({ node, comma }: Item, isNeeded: boolean): void {
    if (isNeeded && comma === undefined) this.#insertions.push([endOf(node), ',']);
    if (!isNeeded && comma !== undefined) this.#edited.remove(comma, comma + 1);
  }

  #removeSpaceBefore(node: B.Node): void {
    let start = startOf(node);
    while (/[ \t]/.test(this.#text[start - 1])) start--;
    this.#edited.remove(start, startOf(node));
  }

  /** The comments inside a node, so that they outlast it. */
  #commentsOf(node: B.Node): string {
    const newLine = this.style.lineEnd + indentAt(this.#text, startOf(node));
    return commentsIn(this.source, startOf(node), endOf(node))
      .map(
        (comment) =>
          this.#text.slice(startOf(comment), endOf(comment)) +
          (comment.type === 'CommentLine' ? newLine : ' '),
      )
      .join('');
  }

  #positionAt(offset: number): Position {
    return { indent: indentAt(this.#text, offset), column: offset - startOfLine(this.#text, offset) };
  }
}
