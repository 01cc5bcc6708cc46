import type { SourceCode } from 'eslint';
import type * as ES from 'estree';
import { FACTORIES } from './exports';
import { definitionOf } from './names';
import { keyOf, parentOf } from './syntax';

/** What an expression stands for: a module, or something that is reached from it by these names. */
export interface Imported {
  readonly source: string;
  readonly path: readonly string[];
}

/** Whether an import, or one name in it, is TypeScript's `import type`. */
export const importsType = (node: ES.Node): boolean =>
  (node as { importKind?: string }).importKind === 'type';

/** Follows an expression back to an `import` or a `require`, through new names and namespaces. */
export function importedAs(code: SourceCode, node: ES.Node, steps = 0): Imported | undefined {
  if (steps > 10) return undefined;
  const follow = (next: ES.Node | null | undefined): Imported | undefined =>
    next ? importedAs(code, next, steps + 1) : undefined;
  const member = (holder: Imported | undefined, name: string | undefined): Imported | undefined =>
    holder && name
      ? { source: holder.source, path: name === 'default' ? holder.path : [...holder.path, name] }
      : undefined;
  const module = (path: ES.Node | undefined): Imported | undefined =>
    path?.type === 'Literal' ? { source: String(path.value), path: [] } : undefined;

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
    if (importsType(specifier) || importsType(definition.parent)) return undefined;
    // TypeScript's `import h = require(…)`.
    const { moduleReference } = specifier as { moduleReference?: { expression?: ES.Node } };
    if (moduleReference) return module(moduleReference.expression);
    const whole = module(definition.parent.source);
    return specifier.type === 'ImportSpecifier' ? member(whole, code.getText(specifier.imported)) : whole;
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
  const isOurs =
    imported?.path.length === 1 && /^hamcrest-ts(\/(dom|http|file|snapshot))?$/.test(imported.source);
  return isOurs ? imported.path[0] : undefined;
}

/** The name of the factory that a node calls. */
export function factoryCalledBy(code: SourceCode, node: ES.Node): string | undefined {
  const name = node.type === 'CallExpression' ? ourName(code, node.callee) : undefined;
  return name !== undefined && FACTORIES.has(name) ? name : undefined;
}
