import type { Rule, SourceCode } from 'eslint';
import type * as ES from 'estree';
import { FACTORIES, takesTwoArguments, VARIADIC } from './exports';
import { factoryCalledBy, importedAs, ourName } from './imports';
import { isCompound, isPath, keyOf, parentOf } from './syntax';

/** The factories that a node is an argument of, or is in a literal that is one, innermost first. */
function factoriesAround(code: SourceCode, node: ES.Node): string[] {
  const parent = parentOf(node);
  if (parent.type === 'Property' && keyOf(parent) === 'compareBy') return [];
  if (isCompound(parent) || (parent.type === 'Property' && parent.value === node)) {
    return factoriesAround(code, parent);
  }
  const name = parent.type === 'CallExpression' && parent.callee !== node && factoryCalledBy(code, parent);
  return name ? [name, ...factoriesAround(code, parent)] : [];
}

export const noVacuousCheck: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: { description: 'Disallow a check that is legal but cannot fail' },
    schema: [],
    messages: {
      inline:
        'No value equals a function that is written here, so its negation always passes. Wrap it in satisfies(text, …).',
      uncalled: '{{name}} is a factory that was not called. Write {{name}}(…).',
      empty:
        'An empty {} allows any keys here, so it checks nothing. Name some, or write isEmpty() or isObject().',
      extraNumber:
        '{{name}}() ignores this number, which it takes for an index from Array.from. Remove it, or use another matcher.',
      mapped:
        'map also passes an index and the list, which {{name}}() takes for expected values. Write (item) => {{name}}(item).',
      itself: 'This matches a value against itself, which always passes.',
    },
  },
  create(context) {
    const code = context.sourceCode;
    const unwrapped = (node: ES.Node | undefined): ES.Node | undefined =>
      node &&
      /^(is|equalTo|equivalentTo|deepStrictEqualTo|sameInstance|strictlyEqualTo|hasProperties|hasDeepProperties|hasSameItemsAs)$/.test(
        factoryCalledBy(code, node) ?? '',
      )
        ? unwrapped((node as ES.CallExpression).arguments.at(0))
        : node;
    return {
      'ArrowFunctionExpression, FunctionExpression'(node: ES.Node): void {
        const around = factoriesAround(code, node);
        const isNegated = around.filter((name) => name === 'not' || name === 'noneOf').length % 2 === 1;
        if (isNegated && !FACTORIES.get(around[0])?.takesFunction) {
          context.report({ node, messageId: 'inline' });
        }
      },
      'Identifier, MemberExpression'(node: ES.Node): void {
        if (factoriesAround(code, node).length === 0) return;
        const { source, path } = importedAs(code, node) ?? {};
        const name = path?.length === 1 ? path[0] : undefined;
        if (name && FACTORIES.has(name) && /^hamcrest-ts\/(dom|http|file)$/.test(source ?? '')) {
          context.report({ node, messageId: 'uncalled', data: { name } });
        }
      },
      ObjectExpression(node): void {
        const name = node.properties.length === 0 && factoriesAround(code, node).at(0);
        if (
          name === 'hasDeepProperties' ||
          (name === 'hasProperties' && parentOf(node).type === 'CallExpression')
        ) {
          context.report({ node, messageId: 'empty' });
        }
      },
      'CallExpression[arguments.length=2]'(node: ES.CallExpression): void {
        const name = factoryCalledBy(code, node);
        const [first, second] = node.arguments;
        const isWholeNumber = second.type === 'Literal' && Number.isInteger(second.value);
        if (name && isWholeNumber && first.type !== 'SpreadElement' && !takesTwoArguments(name)) {
          context.report({ node: second, messageId: 'extraNumber', data: { name } });
        }
      },
      'CallExpression[callee.property.name=/^(map|flatMap|from)$/]'(node: ES.CallExpression): void {
        const callback = node.arguments.at(-1);
        const name = callback && ourName(code, callback);
        if (name && VARIADIC.has(name)) {
          context.report({ node: callback, messageId: 'mapped', data: { name } });
        }
      },
      CallExpression(node): void {
        if (node.arguments.length < 2 || ourName(code, node.callee) !== 'assertThat') return;
        const [actual, matcher] = node.arguments.slice(-2);
        const expected = unwrapped(matcher);
        if (
          expected &&
          expected !== matcher &&
          isPath(actual) &&
          code.getText(actual) === code.getText(expected)
        ) {
          context.report({ node, messageId: 'itself' });
        }
      },
    };
  },
};
