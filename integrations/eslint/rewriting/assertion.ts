import type * as ES from 'estree';
import { isDropped, isPath, isWithin, keyOf, parentOf } from '../syntax';
import { evidentType } from './literals';
import type { Expectation } from './rewrite';
import { rewriteFor } from './table';
import { thrown } from './values';
import type { Writer } from './writer';

/** The code that replaces an `expect(…)` chain, or nothing if it cannot be rewritten safely. */
export function rewriteAssertion(
  write: Writer,
  start: ES.CallExpression,
  isVitest: boolean,
): [node: ES.Node, text: string] | undefined {
  const names: string[] = [];
  let end: ES.Node = start;
  for (
    let next = parentOf(end);
    next.type === 'MemberExpression' && next.object === end;
    next = parentOf(end)
  ) {
    names.push(keyOf(next) ?? '');
    end = next;
  }
  const call = parentOf(end);
  const [, settles, negation, name] = /^(?:(resolves|rejects)\.)?(not\.)?(\w+)$/.exec(names.join('.')) ?? [];
  if (!name || call.type !== 'CallExpression' || call.callee !== end) return undefined;
  const [actual, reason] = [start.arguments.at(0), start.arguments.at(1)];
  const hasSpread = [...start.arguments, ...call.arguments].some(({ type }) => type === 'SpreadElement');
  if (
    !actual ||
    hasSpread ||
    start.arguments.length > 2 ||
    (reason && !isPath(reason) && evidentType(write.code, reason) !== 'string') ||
    !isInPlace(call, !!settles)
  ) {
    return undefined;
  }

  const expectation: Expectation = { actual, args: call.arguments, negated: !!negation };
  const matcher = settles
    ? settled(write, settles, name, expectation, isVitest)
    : matcherFor(write, name, expectation);
  if (!matcher) return undefined;
  const text = write.call(
    settles ? 'promiseThat' : 'assertThat',
    ...(reason ? [asReason(write, reason)] : []),
    actual,
    matcher,
  );
  const isCopied = (comment: ES.Comment): boolean => write.copied.some((node) => isWithin(comment, node));
  const loose = write.code.getCommentsInside(call).filter((comment) => !isCopied(comment));
  // Such a comment is about the line under it, which would move.
  if (loose.some(({ value }) => /@ts-|eslint-/.test(value))) return undefined;
  const comments = loose
    .map(({ type, value }) => (type === 'Line' ? `//${value}\n` : `/*${value}*/ `))
    .join('');
  return [call, text.replace('(', () => `(${comments}`)];
}

/** Vitest takes `undefined` for no message, and `assertThat` wants a string. */
function asReason(write: Writer, node: ES.Node): string {
  return evidentType(write.code, node) === 'string' ? write.text(node) : `String(${write.text(node)})`;
}

/** Vitest waits for a `.resolves` that nobody awaits, and another runner's `expect` may be async throughout. */
function isInPlace(call: ES.Node, isAsync: boolean): boolean {
  const { type } = parentOf(call);
  if (type === 'ReturnStatement' || type === 'ArrowFunctionExpression') return !isAsync || !isDropped(call);
  return isAsync ? type === 'AwaitExpression' : isDropped(call);
}

function matcherFor(write: Writer, name: string, expectation: Expectation): string | undefined {
  const rewrite = rewriteFor(name, expectation.args.length);
  const negates = typeof rewrite?.negates === 'function' ? rewrite.negates(expectation) : rewrite?.negates;
  if (!rewrite || (expectation.negated && !negates)) return undefined;
  const matcher = rewrite.matcher(write, expectation.args, expectation);
  return matcher ? (expectation.negated ? write.call('not', matcher) : matcher) : undefined;
}

function settled(
  write: Writer,
  settles: string,
  name: string,
  expectation: Expectation,
  isVitest: boolean,
): string | undefined {
  if (!name.startsWith('toThrow')) {
    // What the code shows of the promise's own expression says nothing of its value.
    const matcher = matcherFor(write, name, { ...expectation, actual: { type: 'ThisExpression' } });
    return matcher && write.call(settles === 'resolves' ? 'fulfilled' : 'rejected', matcher);
  }
  if (settles === 'resolves' || expectation.negated || !rewriteFor(name, expectation.args.length)) {
    return undefined;
  }
  const expected = thrown(write, expectation.args.at(0));
  // In Jest, a reason that is no error has not been thrown.
  return expected && write.call('rejected', ...(expected.length > 0 || isVitest ? expected : ['Error']));
}
