import type * as ES from 'estree';
import { ASSERT_REWRITES, IN_STRICT_MODE } from './assert-table';
import { argumentsOf, type Replacement, replacementOf, withComments } from './assertion';
import { partsOfCondition } from './conditions';
import { rewriteErrorCallback } from './error-callback';
import { kindOf } from './kinds';
import { leave } from './leave';
import { subjectOf } from './matchers';
import type { Writer } from './writer';

/** Rewrites a call of `node:assert`. `path` leads from the module to the function, and has `strict` in it in strict mode. */
export function rewriteAssertCall(
  write: Writer,
  node: ES.CallExpression,
  path: readonly string[],
): Replacement {
  const given = path.filter((step) => step !== 'strict').join('.') || 'ok';
  const name = IN_STRICT_MODE.get(given) ?? given;
  const args = argumentsOf(node);
  if (name !== given && !path.includes('strict')) leave('it compares loosely, with ==');
  if (name === 'fail') return failCall(write, node, args);
  if (!Object.hasOwn(ASSERT_REWRITES, name)) leave(`assert.${name} has no matcher here`);

  const withError = /^(throws|rejects)$/.test(name) && rewriteErrorCallback(write, node, name === 'rejects');
  if (withError) return withError;

  const rewrite = ASSERT_REWRITES[name];
  const [actual, ...rest] = args;
  const skipsExpected = rewrite.isOptional && (rest.length === 0 || kindOf(write.code, rest[0]) === 'string');
  const count = skipsExpected ? 0 : rewrite.count;
  if (args.length <= count || rest.length > count + 1) leave('it has the wrong number of arguments');
  const parts = (name === 'ok' && partsOfCondition(write, actual)) || {
    actual,
    matcher: rewrite.matcher(write, count > 0 ? rest[0] : undefined, subjectOf(write, actual)),
  };
  return replacementOf(write, { node, ...parts, reason: rest.at(count), isAsync: rewrite.isAsync });
}

function failCall(write: Writer, node: ES.Node, args: readonly ES.Node[]): Replacement {
  if (args.length > 1 || args.some((message) => kindOf(write.code, message) !== 'string')) {
    leave('its message may not be a string');
  }
  return withComments(write, node, write.call('fail', args.at(0) ?? write.quoted('Failed')));
}
