import type { Rule, SourceCode } from 'eslint';
import type * as ES from 'estree';
import { factoryCalledBy, ourName } from './imports';
import { definitionOf, initialValueOf } from './names';
import { isDropped, keyOf } from './syntax';

function makesMatcher(code: SourceCode, node: ES.Node | undefined): boolean {
  if (node?.type === 'Identifier') return makesMatcher(code, initialValueOf(code, node));
  if (node?.type === 'NewExpression' && node.callee.type === 'Identifier') {
    const definition = definitionOf(code, node.callee);
    const parent = definition?.type === 'ClassName' && definition.node.superClass;
    return !!parent && /Matcher$/.test(ourName(code, parent) ?? '');
  }
  if (node?.type !== 'CallExpression') return false;
  const { callee } = node;
  const isChained = callee.type === 'MemberExpression' && /^(and|or)$/.test(keyOf(callee) ?? '');
  return isChained ? makesMatcher(code, callee.object) : !!factoryCalledBy(code, node);
}

export const noUnusedMatcher: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: { description: 'Disallow a matcher, or its answer, that is dropped' },
    schema: [],
    messages: {
      matcher: 'This matcher is made and dropped, so it checks nothing. Write assertThat(value, …).',
      answer: 'matches() only answers true or false. Write assertThat(value, matcher).',
    },
  },
  create: (context) => ({
    'CallExpression, NewExpression'(node: ES.CallExpression): void {
      if (!isDropped(node)) return;
      const { callee } = node;
      if (makesMatcher(context.sourceCode, node)) context.report({ node, messageId: 'matcher' });
      else if (
        callee.type === 'MemberExpression' &&
        keyOf(callee) === 'matches' &&
        makesMatcher(context.sourceCode, callee.object)
      ) {
        context.report({ node, messageId: 'answer' });
      }
    },
  }),
};
