import type { SourceCode } from 'eslint';
import type * as ES from 'estree';
import { ourName } from '../imports';
import { variableOf } from '../names';
import { functionAround, isDropped, parentOf } from '../syntax';
import { isExpect } from './sources';

// An assertion of Chai gives an object, and so do some of Vitest's. `assertThat` gives nothing.

/** The functions that do nothing with what their callback gives. */
const IGNORES_RESULT =
  /^([fx]?(it|test|specify|describe)|(before|after)(Each|All)?|set(Timeout|Immediate|Interval))\b|\.(forEach|then|catch|finally|on|once|nextTick)$/;

const MAX_STEPS = 5;

/** Whether the code shows that nothing looks at the value of an expression, even where a function returns it. */
export function isResultUnused(code: SourceCode, node: ES.Node, steps = 0): boolean {
  if (isDropped(node)) return true;
  const parent = parentOf(node);
  if (steps > MAX_STEPS) return false;
  if (parent.type === 'AwaitExpression') return isResultUnused(code, parent, steps + 1);
  const isReturned = parent.type === 'ReturnStatement' || parent.type === 'ArrowFunctionExpression';
  const helper = isReturned ? functionAround(code, node) : undefined;
  const uses = helper && usesOf(code, helper);
  return !!uses?.every((use) => {
    const call = parentOf(use);
    if (call.type !== 'CallExpression') return false;
    if (call.callee === use) return isResultUnused(code, call, steps + 1);
    return (
      IGNORES_RESULT.test(code.getText(call.callee)) ||
      isExpect(code, call.callee) ||
      !!ourName(code, call.callee)
    );
  });
}

/** Each place where a function is used. There is no answer if other files can use it too. */
function usesOf(code: SourceCode, helper: ES.Function): ES.Node[] | undefined {
  const parent = parentOf(helper);
  const isVariable = parent.type === 'VariableDeclarator';
  if (!isVariable && helper.type !== 'FunctionDeclaration') return [helper];
  const name = isVariable ? parent.id : (helper as ES.FunctionDeclaration).id;
  const holder = isVariable ? parentOf(parentOf(parent)) : parent;
  if (name?.type !== 'Identifier' || holder.type.startsWith('Export')) return undefined;
  const variable = isVariable ? variableOf(code, name) : code.getDeclaredVariables(helper)[0];
  const reads = variable?.references.filter((reference) => reference.isRead()) ?? [];
  // A helper that this file never uses may be a global for other scripts.
  return reads.length > 0 ? reads.map(({ identifier }) => identifier as ES.Node) : undefined;
}
