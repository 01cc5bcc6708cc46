import type { Rule, Scope, SourceCode } from 'eslint';
import type * as ES from 'estree';
import { ourName } from './imports';
import { definitionOf } from './names';
import { isFunction, isWithin, keyOf, parentOf } from './syntax';

/** Whether a class extends `TypeSafeMatcher`, itself or through other classes of the file. */
function isTypeSafeMatcher(code: SourceCode, { superClass }: ES.Class, depth = 0): boolean {
  if (!superClass || depth > 10) return false;
  const definition = definitionOf(code, superClass);
  if (definition?.type === 'ClassName') return isTypeSafeMatcher(code, definition.node, depth + 1);
  return ourName(code, superClass) === 'TypeSafeMatcher';
}

/** The `matchesSafely` of a `TypeSafeMatcher` that a node is in. */
function matchesSafelyAround(code: SourceCode, node: ES.Node): ES.Function | undefined {
  const ancestors = code.getAncestors(node);
  const member = ancestors.findLast(
    (one) => one.type === 'MethodDefinition' || one.type === 'PropertyDefinition',
  );
  if (!member || code.getText(member.key) !== 'matchesSafely') return undefined;
  const method = member.value ?? undefined;
  return isFunction(method) && isTypeSafeMatcher(code, parentOf(parentOf(member)) as ES.Class)
    ? method
    : undefined;
}

/** The name or the `this` at the start of a chain such as `item.lines[0].text()`. */
function startOfChain(node: ES.Node): ES.Node {
  if (node.type === 'MemberExpression') return startOfChain(node.object);
  if (node.type === 'CallExpression') return startOfChain(node.callee);
  const { expression } = node as { expression?: unknown };
  return typeof expression === 'object' ? startOfChain(expression as ES.Node) : node;
}

/** Whether a call hands a matcher something of the item. In `element.matches(css)`, the item is what is asked instead. */
function judgesPartOfItem(code: SourceCode, call: ES.CallExpression, method: ES.Function): boolean {
  const asked = (call.callee as ES.MemberExpression).object;
  if (asked.type === 'Super' || asked.type === 'ThisExpression') return false;
  const [item] = method.params;
  const askedName = definitionOf(code, startOfChain(asked))?.name;
  if (item && askedName && isWithin(askedName, item)) return false;
  const usesLocalName = ({ references, childScopes }: Scope.Scope): boolean =>
    references.some(
      ({ identifier, resolved }) =>
        isWithin(identifier as ES.Identifier, call.arguments[0]) &&
        !!resolved?.defs.some(({ name }) => isWithin(name, method)),
    ) || childScopes.some(usesLocalName);
  return usesLocalName(code.getScope(call));
}

export const noNestedMatches: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: { description: "Warn about another matcher's matches() inside a TypeSafeMatcher" },
    schema: [],
    messages: {
      nested:
        'matches() also gives false for a value that it cannot judge, so this matcher could pass under not by mistake. Extend TypeSafeDiagnosingMatcher, and write check.that(value, matcher).',
    },
  },
  create: (context) => ({
    'CallExpression[callee.type="MemberExpression"][arguments.length=1]'(node: ES.CallExpression): void {
      if (keyOf(node.callee as ES.MemberExpression) !== 'matches') return;
      const method = matchesSafelyAround(context.sourceCode, node);
      if (method && judgesPartOfItem(context.sourceCode, node, method)) {
        context.report({ node, messageId: 'nested' });
      }
    },
  }),
};
