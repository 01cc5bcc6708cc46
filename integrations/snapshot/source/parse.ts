import { parse, type ParserPlugin } from '@babel/parser';
import type * as B from '@babel/types';
import { leave } from './left';

/** The text of a test file, with what the command needs from its syntax. */
export interface Source {
  readonly text: string;
  readonly program: B.Program;
  /** In the order of the text. */
  readonly comments: readonly B.Comment[];
  readonly nodes: readonly B.Node[];
}

export const startOf = (node: B.Node | B.Comment): number => node.start as number;
export const endOf = (node: B.Node | B.Comment): number => node.end as number;

const DECORATORS: readonly ParserPlugin[][] = [
  ['decorators', 'decoratorAutoAccessors'],
  ['decorators-legacy'],
];

/** The kinds of syntax to try. In a `.ts` file, `<T>value` is a cast, so JSX must be off. */
function syntaxesFor(path: string): ParserPlugin[][] {
  const languages: ParserPlugin[][] = /\.[cm]?ts$/.test(path)
    ? [['typescript']]
    : path.endsWith('.tsx')
      ? [['typescript', 'jsx']]
      : [['jsx'], ['jsx', 'flow']];
  return languages.flatMap((language) =>
    DECORATORS.map((more) => [...language, ...more, 'deprecatedImportAssert' as const]),
  );
}

export function parseSource(text: string, path: string): Source {
  if (text.includes('\r') && !text.includes('\n')) {
    leave('the lines of its file end in CR alone. Save it with LF or CRLF');
  }
  const errors: string[] = [];
  for (const plugins of syntaxesFor(path)) {
    try {
      const { program, comments } = parse(text, {
        sourceType: 'unambiguous',
        plugins,
        allowAwaitOutsideFunction: true,
        allowReturnOutsideFunction: true,
        allowUndeclaredExports: true,
        attachComment: false,
        createParenthesizedExpressions: true,
      });
      return { text, program, comments: comments ?? [], nodes: nodesIn(program) };
    } catch (error) {
      errors.push((error as Error).message);
    }
  }
  return leave(`its file does not parse: ${errors[0]}`);
}

/** A node and all the nodes inside it. */
function nodesIn(root: B.Node): B.Node[] {
  const nodes = [root];
  for (const node of nodes) {
    for (const field of Object.values(node) as unknown[]) {
      for (const child of Array.isArray(field) ? (field as unknown[]) : [field]) {
        if (typeof (child as Partial<B.Node> | null | undefined)?.type === 'string') {
          nodes.push(child as B.Node);
        }
      }
    }
  }
  return nodes;
}

export function commentsIn({ comments }: Source, start: number, end: number): B.Comment[] {
  let [low, high] = [0, comments.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (startOf(comments[middle]) < start) low = middle + 1;
    else high = middle;
  }
  while (high < comments.length && startOf(comments[high]) < end) high++;
  return comments.slice(low, high);
}

/** The offset of the first character from `offset` on that is no white space, and is in no comment. */
export function nextCode(text: string, offset: number): number {
  const skipped = /(?:\s|\/\*[^]*?\*\/|\/\/.*)*/y;
  skipped.lastIndex = offset;
  skipped.test(text);
  return skipped.lastIndex;
}

export function startOfLine(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
}

/** The offset of the line end, whichever kind that is. */
export function endOfLine(text: string, offset: number): number {
  const lineEnd = /\r?\n|$/g;
  lineEnd.lastIndex = offset;
  return (lineEnd.exec(text) as RegExpExecArray).index;
}

/** The white space at the start of the line that holds an offset. */
export function indentAt(text: string, offset: number): string {
  return (/^[ \t]*/.exec(text.slice(startOfLine(text, offset), offset)) as RegExpExecArray)[0];
}

/** The name of a property or a member, if the code shows it. */
export function nameOf(key: B.Node, isComputed: boolean): string | undefined {
  if (key.type === 'StringLiteral' || key.type === 'NumericLiteral') return String(key.value);
  return key.type === 'Identifier' && !isComputed ? key.name : undefined;
}
