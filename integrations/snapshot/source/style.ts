import type * as B from '@babel/types';
import { endOf, indentAt, type Source, startOf } from './parse';

/** How a file is written. New code follows it. */
export interface Style {
  readonly quote: string;
  /** One level of indentation. */
  readonly indent: string;
  readonly lineEnd: string;
  /** Whether the last item of a list over several lines has a comma. */
  readonly hasLastComma: boolean;
}

export function styleOf({ text, nodes }: Source): Style {
  // JSX has double quotes, whichever the code has.
  const inJsx = new Set(
    nodes.flatMap((node) => (node.type === 'JSXAttribute' ? [node.value] : [])) as unknown[],
  );
  const strings = nodes.filter((node) => node.type === 'StringLiteral' && !inJsx.has(node));
  const lists = nodes.filter(
    (node) =>
      (node.type === 'ObjectExpression' || node.type === 'ArrayExpression') &&
      /\S\s*\n\s*$/.test(text.slice(Math.max(startOf(node) + 1, endOf(node) - 200), endOf(node) - 1)),
  );
  return {
    quote: commonest(strings.map((node) => text[startOf(node)])) ?? "'",
    indent: commonest(nodes.flatMap((node) => indentStepIn(node, text))) ?? '  ',
    lineEnd: commonest(text.match(/\r?\n/g) ?? []) ?? '\n',
    hasLastComma: commonest(lists.map(({ extra }) => extra?.trailingComma !== undefined)) ?? true,
  };
}

/** How much further in the first statement of a block stands than the block's own line. */
function indentStepIn(node: B.Node, text: string): string[] {
  const first = node.type === 'BlockStatement' ? node.body.at(0) : undefined;
  if (!first) return [];
  const [outer, inner] = [node, first].map((part) => indentAt(text, startOf(part)));
  return inner.length > outer.length && inner.startsWith(outer) ? [inner.slice(outer.length)] : [];
}

function commonest<T>(values: readonly T[]): T | undefined {
  const counts = new Map<T, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((one, other) => other[1] - one[1]).at(0)?.[0];
}
