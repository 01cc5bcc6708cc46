// Turns a value into code.
import type { FieldsTree, Tree } from '../record';
import { excerpt, leave, orLeft } from './left';
import type { Style } from './style';
import { hasSeveralLines, keyCode, stepTo, stringCode, templateCode } from './text-code';

const WIDTH = 100;
/** If no item of a list is wider than this, several items share a line. */
const SHORT_ITEM = 12;
/** Code of this width stays on its line, however long that is. Breaking it would gain nothing. */
const LEAST_ROOM = 24;

/** Code before it is laid out: words, several pieces in a row, or a list that may take a line for each item. */
type Piece = string | readonly Piece[] | { readonly brackets: '[]' | '{}'; readonly items: readonly Piece[] };

/** Where new code starts. */
export interface Position {
  /** The indentation of its line. */
  readonly indent: string;
  readonly column: number;
}

export class CodeWriter {
  /** `nameOf` gives the name by which the file calls a matcher. */
  constructor(
    readonly style: Style,
    private readonly nameOf: (matcher: string) => string,
  ) {}

  /** `path` leads to the value, and is for the reason why a part of it has no code. With a `key`, it gives a property. */
  code(value: Tree, path: string, at: Position, key?: string): string {
    const piece = this.#pieceOf(value, path);
    return this.#layOut(key === undefined ? piece : [keyCode(key, this.style), ': ', piece], at);
  }

  matcher(name: string): string {
    return `${this.nameOf(name)}()`;
  }

  #pieceOf(value: Tree, path: string): Piece {
    const listOf = (items: readonly Tree[]): Piece => ({
      brackets: '[]',
      items: items.map((item, index) => this.#pieceOf(item, `${path}[${index}]`)),
    });
    switch (value.type) {
      case 'primitive':
        return value.code;
      case 'string':
        return (hasSeveralLines(value.text) ? templateCode : stringCode)(value.text, this.style);
      case 'function':
        return this.matcher('isFunction');
      case 'call':
        return [
          called(
            value.callee,
            value.args.map((arg) => this.#pieceOf(arg, path)),
          ),
          value.after ?? '',
        ];
      case 'array':
        return listOf(value.items);
      case 'set':
      case 'map':
        return called(
          value.type === 'set' ? 'new Set' : 'new Map',
          value.items.length > 0 ? [listOf(value.items)] : [],
        );
      case 'object':
        return this.#objectOf(value.fields, path);
      case 'error':
        return this.#errorOf(value, path);
      case 'unwritable':
        return leave(
          value.what === 'too large'
            ? 'the value is too large. Take a snapshot of a part of it'
            : `${path || 'the value'} is ${value.what}, and has no code. ${path ? 'Write a matcher at that path, and update again' : 'Use another matcher, or take a snapshot of its data'}`,
        );
    }
  }

  #objectOf(fields: FieldsTree['fields'], path: string): Piece {
    const items = fields.map(([key, field]) => [
      keyCode(key, this.style),
      ': ',
      this.#pieceOf(field, path + stepTo(key)),
    ]);
    return { brackets: '{}', items };
  }

  #errorOf({ className, fields }: FieldsTree, path: string): Piece {
    const hasErrors =
      className === 'AggregateError' &&
      fields.some(([key, { type }]) => key === 'errors' && type === 'array');
    const inArguments = hasErrors ? ['errors', 'message'] : ['message'];
    const args = inArguments.flatMap((name) =>
      fields.filter(([key]) => key === name).map(([key, field]) => this.#pieceOf(field, path + stepTo(key))),
    );
    const cause = fields.filter(([key]) => key === 'cause');
    const others = fields.filter(([key]) => key !== 'cause' && !inArguments.includes(key));
    const first = className === 'AggregateError' && !hasErrors ? ['[]'] : [];
    const error = called(`new ${className}`, [
      ...first,
      ...args,
      ...(cause.length > 0 ? [this.#objectOf(cause, path)] : []),
    ]);
    return others.length > 0 ? called('Object.assign', [error, this.#objectOf(others, path)]) : error;
  }

  #layOut(piece: Piece, { indent, column }: Position): string {
    if (typeof piece === 'string') return piece;
    // Two columns are kept for the comma or the brackets that follow.
    const inLine = inOneLine(piece, Math.max(WIDTH - column - 2, LEAST_ROOM));
    if (inLine !== undefined) return inLine;
    if (!('items' in piece)) {
      return piece.reduce<string>((code, part) => {
        const lastLine = code.slice(code.lastIndexOf('\n') + 1);
        return (
          code + this.#layOut(part, { indent, column: lastLine.length + (lastLine === code ? column : 0) })
        );
      }, '');
    }
    if (piece.items.length === 0) return piece.brackets;
    const { lineEnd, hasLastComma } = this.style;
    const inner = indent + this.style.indent;
    const items = piece.items.map((item) => this.#layOut(item, { indent: inner, column: inner.length }));
    const sharesLines = piece.items.every(
      (item) => typeof item === 'string' && item.length <= SHORT_ITEM && !item.includes('\n'),
    );
    const lines = sharesLines ? filled(items, WIDTH - inner.length) : items;
    const [open, close] = piece.brackets;
    return `${open}${lines.map((line) => lineEnd + inner + line).join(',')}${hasLastComma ? ',' : ''}${lineEnd}${indent}${close}`;
  }
}

/** A value on one short line, for a reason. */
export function briefCode(value: Tree, style: Style): string {
  const code = orLeft(() =>
    new CodeWriter(style, (name) => name).code(value, '', { indent: '', column: -Infinity }),
  );
  return typeof code === 'string' ? excerpt(code) : 'a value that has no code';
}

function called(callee: string, args: readonly Piece[]): Piece {
  return [callee, '(', ...args.flatMap((arg, index) => (index > 0 ? [', ', arg] : [arg])), ')'];
}

/** It gives nothing if the code is wider than `room`, or holds a template of several lines. */
function inOneLine(piece: Piece, room: number): string | undefined {
  if (typeof piece === 'string') return piece.length <= room && !piece.includes('\n') ? piece : undefined;
  const isList = 'items' in piece;
  let code = '';
  for (const part of isList ? piece.items : piece) {
    if (isList && code !== '') code += ', ';
    const next = inOneLine(part, room - code.length);
    if (next === undefined) return undefined;
    code += next;
  }
  if (isList) {
    code =
      piece.brackets === '[]' || code === '' ? piece.brackets[0] + code + piece.brackets[1] : `{ ${code} }`;
  }
  return code.length <= room ? code : undefined;
}

function filled(items: readonly string[], width: number): string[] {
  const lines: string[] = [];
  for (const item of items) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + item.length + 3 <= width) lines[lines.length - 1] += `, ${item}`;
    else lines.push(item);
  }
  return lines;
}
