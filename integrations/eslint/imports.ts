import type { Rule, Scope, SourceCode } from 'eslint';
import type * as ES from 'estree';

/** What an expression stands for: a module, or one of its exports. */
export interface Imported {
  readonly source: string;
  readonly name?: string;
}

export const parentOf = (node: ES.Node): ES.Node => (node as Rule.Node).parent as ES.Node;

export function variableOf(code: SourceCode, node: ES.Identifier): Scope.Variable | undefined {
  for (let scope: Scope.Scope | null = code.getScope(node); scope; scope = scope.upper) {
    const variable = scope.set.get(node.name);
    if (variable) return variable;
  }
  return undefined;
}

/** Where a node was declared, if it is a name. */
export function definitionOf(code: SourceCode, node: ES.Node): Scope.Definition | undefined {
  return node.type === 'Identifier' ? variableOf(code, node)?.defs.at(0) : undefined;
}

/** The name of a member or a property, unless it is worked out. */
export function keyOf(node: ES.MemberExpression | ES.Property): string | undefined {
  const key = node.type === 'Property' ? node.key : node.property;
  if (key.type === 'Literal') return String(key.value);
  return !node.computed && key.type === 'Identifier' ? key.name : undefined;
}

/** What a `const` was set to, if the node is the name of one. */
export function initialValueOf(code: SourceCode, node: ES.Node): ES.Node | undefined {
  const definition = definitionOf(code, node);
  if (definition?.type !== 'Variable' || definition.parent.kind !== 'const') return undefined;
  const { id, init } = definition.node;
  // A name can only be set from what comes before it, which also ends any cycle.
  return id.type === 'Identifier' && init && endOf(init) <= startOf(node) ? init : undefined;
}

export const startOf = (node: ES.Node | ES.Comment): number => (node.range as [number, number])[0];
export const endOf = (node: ES.Node | ES.Comment): number => (node.range as [number, number])[1];

export const isWithin = (part: ES.Node | ES.Comment, whole: ES.Node): boolean =>
  startOf(whole) <= startOf(part) && endOf(part) <= endOf(whole);

/** Follows an expression back to an `import` or a `require`, through new names and namespaces. */
export function importedAs(code: SourceCode, node: ES.Node, steps = 0): Imported | undefined {
  if (steps > 10) return undefined;
  const follow = (next: ES.Node | null | undefined): Imported | undefined =>
    next ? importedAs(code, next, steps + 1) : undefined;
  const member = (holder: Imported | undefined, name: string | undefined): Imported | undefined =>
    holder && !holder.name && name ? { source: holder.source, name } : undefined;
  const module = (path: ES.Node | undefined): Imported | undefined =>
    path?.type === 'Literal' ? { source: String(path.value) } : undefined;

  if (node.type === 'MemberExpression') return member(follow(node.object), keyOf(node));
  if (node.type === 'AwaitExpression' && node.argument.type === 'ImportExpression') {
    return module(node.argument.source);
  }
  if (node.type === 'CallExpression' && code.getText(node.callee) === 'require') {
    return module(node.arguments.at(0));
  }
  const definition = definitionOf(code, node);
  if (definition?.type === 'ImportBinding') {
    const specifier = definition.node;
    // TypeScript's `import h = require(…)`.
    const { moduleReference } = specifier as { moduleReference?: { expression?: ES.Node } };
    if (moduleReference) return module(moduleReference.expression);
    const name = specifier.type === 'ImportSpecifier' ? code.getText(specifier.imported) : undefined;
    return { source: String(definition.parent.source.value), name };
  }
  if (definition?.type !== 'Variable') return undefined;
  const { id, init } = definition.node;
  const holder = parentOf(definition.name);
  if (id === definition.name) return follow(init);
  return holder.type === 'Property' && parentOf(holder) === id
    ? member(follow(init), keyOf(holder))
    : undefined;
}

/** The name of the export of this package that an expression stands for. */
export function ourName(code: SourceCode, node: ES.Node): string | undefined {
  const imported = importedAs(code, node);
  return imported && /^hamcrest-ts(\/(dom|http|file))?$/.test(imported.source) ? imported.name : undefined;
}

const NO_FACTORY =
  /^(assert\w+|promiseThat|eventually|consistently|fail|configure|onAssertion|isMatcher|asPredicate|readResponse|[A-Z]\w*)$/;

/** The name of the factory that a node calls. */
export function factoryCalledBy(code: SourceCode, node: ES.Node): string | undefined {
  const name = node.type === 'CallExpression' ? ourName(code, node.callee) : undefined;
  return name === undefined || NO_FACTORY.test(name) ? undefined : name;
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
