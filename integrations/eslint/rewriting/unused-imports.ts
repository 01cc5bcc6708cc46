import type { AST, SourceCode } from 'eslint';
import type * as ES from 'estree';
import { importedAs } from '../imports';
import { endOf, parentOf, startOf } from '../syntax';
import { assertPathOf, isExpect } from './sources';

/** A name for `expect`, Chai or `node:assert` that nothing uses any more, and the text that declares it. */
export interface UnusedImport {
  readonly node: ES.Identifier;
  readonly range: AST.Range;
}

export function unusedImports(code: SourceCode): UnusedImport[] {
  const variables = code.scopeManager.scopes
    .filter(({ block }) => block.type === 'Program')
    .flatMap((scope) => scope.variables);
  return variables.flatMap(({ defs, references, identifiers: [node] }) => {
    if (defs.length !== 1 || references.some((reference) => reference.isRead())) return [];
    const imported = importedAs(code, node);
    const isChai = imported?.source === 'chai' && imported.path.length === 0;
    const range =
      (isChai || isExpect(code, node) || assertPathOf(code, node)) && rangeToRemove(code, parentOf(node));
    return range ? [{ node, range }] : [];
  });
}

/** Removes a specifier, a property of a pattern or a declarator. If it is the only one, what holds it goes too. */
function rangeToRemove(code: SourceCode, node: ES.Node): AST.Range | undefined {
  const holder = parentOf(node);
  if (holder.type === 'Program') {
    const lineEnd = /^[ \t]*\r?\n/.exec(code.text.slice(endOf(node)))?.[0] ?? '';
    return code.getCommentsInside(node).length > 0
      ? undefined
      : [startOf(node), endOf(node) + lineEnd.length];
  }
  const siblings = siblingsIn(holder);
  if (!siblings) return undefined;
  if (siblings.length === 1) {
    return rangeToRemove(code, holder.type === 'ObjectPattern' ? parentOf(holder) : holder);
  }
  const [before, after] = [code.getTokenBefore(node), code.getTokenAfter(node)];
  if (after?.value === ',') {
    return [startOf(node), after.range[1] + Number(code.text[after.range[1]] === ' ')];
  }
  return [before?.value === ',' ? before.range[0] : startOf(node), endOf(node)];
}

function siblingsIn(holder: ES.Node): readonly ES.Node[] | undefined {
  if (holder.type === 'ImportDeclaration') return holder.specifiers;
  if (holder.type === 'ObjectPattern') return holder.properties;
  return holder.type === 'VariableDeclaration' && parentOf(holder).type === 'Program'
    ? holder.declarations
    : undefined;
}
