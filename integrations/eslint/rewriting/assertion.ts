import type * as ES from 'estree';
import { isDropped, isFunction, isPath, isWithin, keyOf, parentOf } from '../syntax';
import { innerParts } from './conditions';
import { assignedValues, kindOf } from './kinds';
import { leave } from './leave';
import type { Writer } from './writer';

/** An assertion of any library, in the terms of this one. */
export interface Assertion {
  /** The whole expression that is replaced. */
  readonly node: ES.Node;
  readonly actual: ES.Node;
  /** The code of the value under test, if that is worked out from `actual`. */
  readonly subject?: string;
  readonly reason: ES.Node | undefined;
  /** The code of the matcher. */
  readonly matcher: string;
  /** Whether it is about how a promise settles. */
  readonly isAsync?: boolean;
}

export interface Replacement {
  readonly node: ES.Node;
  readonly text: string;
}

/** One word of a chain such as `.to.equal(1)`. A word that is not called has no `args`. */
export interface Link {
  readonly name: string;
  readonly args: readonly ES.Node[] | undefined;
}

/** The words that follow `expect(…)`, and the whole expression. */
export function chainAfter(start: ES.Node): { links: Link[]; end: ES.Node } {
  const links: Link[] = [];
  let end = start;
  for (
    let next = parentOf(end);
    next.type === 'MemberExpression' && next.object === end;
    next = parentOf(end)
  ) {
    const call = parentOf(next);
    const isCalled = call.type === 'CallExpression' && call.callee === next;
    links.push({ name: keyOf(next) ?? '', args: isCalled ? argumentsOf(call) : undefined });
    end = isCalled ? call : next;
  }
  return { links, end };
}

export function argumentsOf(call: ES.CallExpression): ES.Node[] {
  if (call.arguments.some(({ type }) => type === 'SpreadElement')) leave('it has a spread argument');
  return call.arguments;
}

export function replacementOf(write: Writer, assertion: Assertion): Replacement {
  const { node, subject, reason, isAsync = false } = assertion;
  const { actual, matcher } = (!subject && !isAsync && innerParts(write, assertion)) || assertion;
  if (!isInPlace(node, isAsync)) leave(isAsync ? 'nothing waits for it' : 'its result is used');
  const takesPromise = write.used.has('sameInstance') || /\(Promise\)/.test(matcher);
  if (!isAsync && !takesPromise && kindOf(write.code, actual) === 'promise') {
    leave('the actual value is a promise, which assertThat refuses');
  }
  const args = [
    ...(reason ? [asReason(write, reason)] : []),
    isAsync ? asPromise(write, actual) : (subject ?? actual),
    matcher,
  ];
  return withComments(write, node, write.call(isAsync ? 'promiseThat' : 'assertThat', ...args));
}

/** Moves the comments that the new code does not have yet to the start of its arguments. */
export function withComments(write: Writer, node: ES.Node, text: string): Replacement {
  const isCopied = (comment: ES.Comment): boolean => write.copied.some((part) => isWithin(comment, part));
  const loose = write.code.getCommentsInside(node).filter((comment) => !isCopied(comment));
  if (loose.some(({ value }) => /@ts-|eslint-/.test(value))) {
    leave('a comment in it is about a line that would move');
  }
  const comments = loose.map(({ type, value }) => (type === 'Line' ? `//${value}\n` : `/*${value}*/ `));
  return { node, text: text.replace('(', () => `(${comments.join('')}`) };
}

/** Other libraries take any value as a message, but a reason must be a string. */
export function asReason(write: Writer, node: ES.Node): string {
  if (kindOf(write.code, node) === 'string') return write.text(node);
  return isPath(node) ? `String(${write.text(node)})` : leave('its message may not be a string');
}

/** `promiseThat` takes an error that a function throws at once for a rejection. The other libraries fail, so it is called here. */
export function asPromise(write: Writer, node: ES.Node): string {
  if (isFunction(node) && node.async) return write.text(node);
  if (
    node.type === 'ArrowFunctionExpression' &&
    node.params.length === 0 &&
    node.body.type === 'CallExpression'
  ) {
    return write.text(node.body);
  }
  const kind = kindOf(write.code, node);
  if (kind === 'function' || kind === 'async function') {
    return isPath(node) ? `${write.text(node)}()` : `(${write.text(node)})()`;
  }
  const values = node.type === 'Identifier' ? assignedValues(write.code, node) : [node];
  const isResult =
    values.length > 0 && values.every(({ type }) => /^(Call|New|Import)Expression$/.test(type));
  return isResult || kind === 'promise'
    ? write.text(node)
    : leave('the code does not show whether it is given a promise or a function');
}

/** Vitest waits for a `.resolves` that nobody awaits, and another runner's `expect` may be async throughout. */
function isInPlace(node: ES.Node, isAsync: boolean): boolean {
  const { type } = parentOf(node);
  if (type === 'ReturnStatement' || type === 'ArrowFunctionExpression') return !isAsync || !isDropped(node);
  return isAsync ? type === 'AwaitExpression' : isDropped(node);
}
