import type { Rule } from 'eslint';
import type * as ES from 'estree';
import { ASYNC_ASSERTIONS } from './exports';
import { ourName } from './imports';
import { functionAround, isDropped, isForEachCallback, isFunction, keyOf, parentOf } from './syntax';

/** The end of a chain of `then` and `finally`, which pass a failure on. A handler of failures ends the search. */
function endOfChain(node: ES.Node): ES.Node {
  const member = parentOf(node);
  if (member.type !== 'MemberExpression' || !/^(then|finally)$/.test(keyOf(member) ?? '')) return node;
  const call = parentOf(member);
  return call.type === 'CallExpression' && call.arguments.length < 2 ? endOfChain(call) : node;
}

export const awaitAssertion: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: { description: 'Require an async assertion to be awaited, returned or kept' },
    fixable: 'code',
    hasSuggestions: true,
    schema: [],
    messages: {
      dropped: '{{name}}() gives a promise. Await it, or the test will end before it can fail.',
      inForEach: 'forEach does not wait for {{name}}(). Await it in a for…of loop.',
      addAwait: 'Await it, in an async function.',
    },
  },
  create: (context) => ({
    CallExpression(node): void {
      const code = context.sourceCode;
      const name = ourName(code, node.callee) ?? '';
      const block = node.arguments.at(0);
      const whole = endOfChain(node);
      if (!(ASYNC_ASSERTIONS.has(name) || (name === 'assertSoftly' && isFunction(block) && block.async))) {
        return;
      }
      const around = functionAround(code, node);
      const inForEach = !!around && isForEachCallback(around);
      if (inForEach && (isDropped(whole) || /^(Await|Return)/.test(parentOf(whole).type))) {
        return context.report({ node, messageId: 'inForEach', data: { name } });
      }
      if (!isDropped(whole)) return;

      const statement = parentOf(whole);
      const addAwait = (fixer: Rule.RuleFixer): Rule.Fix => fixer.insertTextBefore(whole, 'await ');
      const canAwait = around ? !!around.async : code.ast.sourceType === 'module';
      // What comes after a wait for an event may be what fires it.
      const isWaitedOn = /Event$/.test(name) && !/^}?$/.test(code.getTokenAfter(statement)?.value ?? '');
      const holder = around && parentOf(around);
      const isMethod =
        holder?.type === 'MethodDefinition' ||
        (holder?.type === 'Property' && (holder.method || holder.kind !== 'init'));
      const canBeAsync = !!around && !around.async && !isMethod;
      const suggestion = (fixer: Rule.RuleFixer): Rule.Fix[] => [
        ...(canBeAsync ? [fixer.insertTextBefore(around, 'async ')] : []),
        addAwait(fixer),
      ];
      const isFixable = canAwait && !isWaitedOn;
      context.report({
        node,
        messageId: 'dropped',
        data: { name },
        fix: isFixable ? addAwait : undefined,
        suggest: !isFixable && (canAwait || canBeAsync) ? [{ messageId: 'addAwait', fix: suggestion }] : [],
      });
    },
  }),
};
