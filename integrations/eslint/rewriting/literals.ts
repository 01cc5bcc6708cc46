import type { SourceCode } from 'eslint';
import type * as ES from 'estree';
import { initialValueOf } from '../names';
import { isCompound } from '../syntax';

/** The value of a primitive literal. It is wrapped, because the value may be `undefined`. */
export function primitiveOf(node: ES.Node | undefined): { value: unknown } | undefined {
  if (node?.type === 'Literal') return 'regex' in node ? undefined : { value: node.value };
  if (node?.type === 'Identifier' && node.name === 'undefined') return { value: undefined };
  if (node?.type === 'TemplateLiteral') {
    return { value: node.quasis.map(({ value }) => value.cooked).join('…') };
  }
  const inner =
    node?.type === 'UnaryExpression' && node.operator === '-' ? primitiveOf(node.argument) : undefined;
  return typeof inner?.value === 'number' ? { value: -inner.value } : undefined;
}

export const isText = (node: ES.Node | undefined): boolean => typeof primitiveOf(node)?.value === 'string';
export const isSomeText = (node: ES.Node): boolean => isText(node) && primitiveOf(node)?.value !== '';
export function isRegExp(node: ES.Node | undefined): boolean {
  if (node?.type !== 'NewExpression' && node?.type !== 'CallExpression') {
    return node?.type === 'Literal' && 'regex' in node;
  }
  return node.callee.type === 'Identifier' && node.callee.name === 'RegExp';
}

/** The parts of an array or object literal. */
export function partsOf(node: ES.Node): ES.Node[] {
  if (node.type === 'ArrayExpression') return node.elements.filter((element) => element !== null);
  return node.type === 'ObjectExpression'
    ? node.properties.map((part) => (part.type === 'Property' ? part.value : part))
    : [];
}

/** Whether it is written out in full, so that it holds no instance. */
export function isPlainData(node: ES.Node): boolean {
  if (node.type === 'ArrayExpression' && node.elements.includes(null)) return false;
  return isCompound(node) ? partsOf(node).every(isPlainData) : !!primitiveOf(node);
}

/** What the name of a `const` was set to, or any other node as it is. */
export function writtenOut(code: SourceCode, node: ES.Node): ES.Node {
  const initial = initialValueOf(code, node);
  return initial ? writtenOut(code, initial) : node;
}

/** Whether some part of a literal, or of the constants that it names, passes a test. */
export function somePart(code: SourceCode, node: ES.Node, test: (part: ES.Node) => boolean): boolean {
  const known = writtenOut(code, node);
  const parts = known.type === 'NewExpression' ? known.arguments : partsOf(known);
  return test(known) || parts.some((part) => somePart(code, part, test));
}

/** The quote of the first string in the file. */
export function quoteOf(code: SourceCode): string {
  return code.ast.tokens.find(({ type }) => type === 'String')?.value[0] ?? "'";
}
