import type * as B from '@babel/types';
import { endOf, nameOf, nextCode, type Source, startOf } from './parse';

export interface SnapshotCall {
  /** Its position among the calls of its file. Unlike its line, that stays the same when the file is updated. */
  readonly index: number;
  readonly node: B.CallExpression;
  /** The offsets of the text between its brackets. */
  readonly start: number;
  readonly end: number;
  readonly isNested: boolean;
}

/** Every call of a function that was imported as `snapshot`, or that is a member of that name. */
export function snapshotCallsIn({ text, nodes }: Source): SnapshotCall[] {
  const names = new Set(['snapshot', ...nodes.flatMap(newNameOfSnapshot)]);
  const isSnapshot = (callee: B.Node): boolean =>
    callee.type === 'MemberExpression'
      ? nameOf(callee.property, callee.computed) === 'snapshot'
      : callee.type === 'Identifier' && names.has(callee.name);
  const calls = nodes.filter(
    (node): node is B.CallExpression => node.type === 'CallExpression' && isSnapshot(node.callee),
  );
  let endOfOuter = 0;
  return calls
    .sort((one, other) => endOf(one.callee) - endOf(other.callee))
    .map((node, index) => {
      const isNested = startOf(node) < endOfOuter;
      endOfOuter = Math.max(endOfOuter, endOf(node));
      const start = nextCode(text, endOf(node.typeParameters ?? node.typeArguments ?? node.callee)) + 1;
      return { index, node, start, end: endOf(node) - 1, isNested };
    });
}

function newNameOfSnapshot(node: B.Node): string[] {
  if (node.type === 'ImportSpecifier') {
    return nameOf(node.imported, false) === 'snapshot' ? [node.local.name] : [];
  }
  if (node.type !== 'ObjectPattern') return [];
  return node.properties.flatMap((part) =>
    part.type === 'ObjectProperty' &&
    nameOf(part.key, part.computed) === 'snapshot' &&
    part.value.type === 'Identifier'
      ? [part.value.name]
      : [],
  );
}

export function lineOf({ node }: SnapshotCall): number {
  return (node.callee.loc as B.SourceLocation).end.line;
}

/** Gives the function that finds a call by the place in a stack. That place is on its name, or on its opening bracket. */
export function callFinder(
  calls: readonly SnapshotCall[],
): (line: number, column: number) => SnapshotCall | undefined {
  const byLine = new Map<number, SnapshotCall[]>();
  for (const call of calls) if (!byLine.get(lineOf(call))?.push(call)) byLine.set(lineOf(call), [call]);
  return (line, column) =>
    byLine.get(line)?.find(({ node: { callee }, start }) => {
      // A stack counts columns from 1.
      const offset = endOf(callee) - (callee.loc as B.SourceLocation).end.column + column - 1;
      return offset >= startOf(callee) && offset < start;
    });
}
