import type { Scope, SourceCode } from 'eslint';
import type * as ES from 'estree';
import { endOf, startOf } from './syntax';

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

/** What a `const` was set to, if the node is the name of one. */
export function initialValueOf(code: SourceCode, node: ES.Node): ES.Node | undefined {
  const definition = definitionOf(code, node);
  if (definition?.type !== 'Variable' || definition.parent.kind !== 'const') return undefined;
  const { id, init } = definition.node;
  // A name can only be set from what comes before it, which also ends any cycle.
  return id.type === 'Identifier' && init && endOf(init) <= startOf(node) ? init : undefined;
}
