import type { SourceCode } from 'eslint';
import type * as ES from 'estree';
import { annotationOf, functionAround, isFunction, isWithin, parentOf, startOf } from '../syntax';
import { asPromise, type Replacement } from './assertion';
import { requireSyncFunction, subjectOf } from './matchers';
import type { Writer } from './writer';

/**
 * `assert.throws(f, (error) => { …; return true; })` only wants to look at the error. It becomes
 * `const error = assertThrows(f); …`. This gives nothing for a call of any other form.
 */
export function rewriteErrorCallback(
  write: Writer,
  call: ES.CallExpression,
  isAsync: boolean,
): Replacement | undefined {
  const { code } = write;
  const [actual, callback] = call.arguments;
  const expression = isAsync ? parentOf(call) : call;
  const statement = parentOf(expression);
  const standsAlone =
    (!isAsync || expression.type === 'AwaitExpression') &&
    statement.type === 'ExpressionStatement' &&
    /^(BlockStatement|Program)$/.test(parentOf(statement).type);
  if (!standsAlone || call.arguments.length !== 2 || !isFunction(callback)) return undefined;
  const [error] = callback.params;
  const checks = checksIn(code, callback);
  if (!checks || callback.params.length !== 1 || error.type !== 'Identifier') return undefined;
  const annotation = annotationOf(error);
  const losesComment = code
    .getCommentsInside(statement)
    .some((comment) => !isWithin(comment, actual) && !isWithin(comment, callback.body));
  const hidesName = code.getTokens(actual).some(({ value }) => namesIn(code, callback).includes(value));
  if (losesComment || hidesName || (write.isTypeScript && !annotation)) return undefined;

  if (!isAsync) requireSyncFunction(write, subjectOf(write, actual));
  const caught = isAsync
    ? `await ${write.call('assertRejects', asPromise(write, actual))}`
    : write.call('assertThrows', actual);
  const declaration = `const ${error.name} = ${annotation ? `${isAsync ? `(${caught})` : caught} as ${code.getText(annotation)}` : caught}`;
  // A file without semicolons gets one only where the next statement would continue the line.
  const hasSemicolons = code.getText(statement).endsWith(';');
  const between = hasSemicolons || !/^\s*\n\s*\w/.test(checks) ? ';' : '';
  const text = declaration + between + (hasSemicolons ? checks.replace(/[^;]$/, '$&;') : checks);
  return { node: statement, text: needsOwnBlock(code, statement, callback) ? `{ ${text}\n}` : text };
}

/** The code of a callback before its last statement, if that is `return true`, and the code can stand outside a function. */
function checksIn(code: SourceCode, { body, async, generator }: ES.Function): string | undefined {
  const last = body.type === 'BlockStatement' ? body.body.at(-1) : undefined;
  if (async || generator || !last || !/^return true;?$/.test(code.getText(last))) return undefined;
  const keywords = code
    .getTokens(body)
    .filter(({ value }) => /^(return|this|arguments|var|function|await|yield)$/.test(value));
  if (keywords.length > 1 || code.getCommentsAfter(last).length > 0) return undefined;
  // The next statement must not become a part of a last comment.
  if (code.getCommentsBefore(last).length > 0) return undefined;
  return code.text.slice(startOf(body) + 1, startOf(last)).trimEnd();
}

function namesIn(code: SourceCode, callback: ES.Function): string[] {
  return code.getScope(callback.body).variables.map(({ name }) => name);
}

/** Whether a name that the callback declares is also used elsewhere in the block, or declared by its function. */
function needsOwnBlock(code: SourceCode, statement: ES.Node, callback: ES.Function): boolean {
  const around = functionAround(code, statement) ?? code.ast;
  const names = namesIn(code, callback);
  return code.getTokens(around).some((token) => names.includes(token.value) && !isWithin(token, callback));
}
