import type { AST, Rule, SourceCode } from 'eslint';
import type * as ES from 'estree';

export const parentOf = (node: ES.Node): ES.Node => (node as Rule.Node).parent as ES.Node;

export const startOf = (node: ES.Node | ES.Comment | AST.Token): number =>
  (node.range as [number, number])[0];
export const endOf = (node: ES.Node | ES.Comment | AST.Token): number => (node.range as [number, number])[1];

export const isWithin = (part: ES.Node | ES.Comment | AST.Token, whole: ES.Node): boolean =>
  startOf(whole) <= startOf(part) && endOf(part) <= endOf(whole);

/** The name of a member or a property, unless it is computed. */
export function keyOf(node: ES.MemberExpression | ES.Property): string | undefined {
  const key = node.type === 'Property' ? node.key : node.property;
  if (key.type === 'Literal') return String(key.value);
  return !node.computed && key.type === 'Identifier' ? key.name : undefined;
}

/** An array or an object that is written out. */
export const isCompound = (node: ES.Node): boolean =>
  node.type === 'ArrayExpression' || node.type === 'ObjectExpression';

/** A name or a path of names, which gives the same value each time. */
export function isPath(node: ES.Node): boolean {
  return (
    node.type === 'Identifier' ||
    (node.type === 'MemberExpression' && keyOf(node) !== undefined && isPath(node.object))
  );
}

export function isFunction(node: ES.Node | undefined): node is ES.Function {
  return !!node && /^(ArrowFunctionExpression|FunctionExpression|FunctionDeclaration)$/.test(node.type);
}

export function functionAround(code: SourceCode, node: ES.Node): ES.Function | undefined {
  return code.getAncestors(node).findLast(isFunction);
}

/** Whether nothing is done with the value of an expression. */
export function isDropped(node: ES.Node): boolean {
  const parent = parentOf(node);
  switch (parent.type) {
    case 'ExpressionStatement':
      return true;
    case 'UnaryExpression':
      return parent.operator === 'void';
    case 'SequenceExpression':
      return parent.expressions.at(-1) !== node || isDropped(parent);
    case 'LogicalExpression':
      return parent.right === node && isDropped(parent);
    case 'ConditionalExpression':
      return parent.test !== node && isDropped(parent);
    case 'ArrowFunctionExpression':
      return isForEachCallback(parent);
    default:
      return /^(ChainExpression|TSAsExpression|TSNonNullExpression)$/.test(parent.type) && isDropped(parent);
  }
}

export function isForEachCallback(node: ES.Node): boolean {
  const call = parentOf(node);
  return (
    call.type === 'CallExpression' &&
    call.callee.type === 'MemberExpression' &&
    keyOf(call.callee) === 'forEach'
  );
}

/** The type that is written after a name. */
export function annotationOf(name: ES.Node): ES.Node | undefined {
  return (name as { typeAnnotation?: { typeAnnotation: ES.Node } }).typeAnnotation?.typeAnnotation;
}
