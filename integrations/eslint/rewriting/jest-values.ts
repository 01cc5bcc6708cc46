import type * as ES from 'estree';
import { isFunction, isWithin, keyOf } from '../syntax';
import { kindOf } from './kinds';
import { leave } from './leave';
import { isRegExp, partsOf, primitiveOf, somePart } from './literals';
import { identical, inner, isErrorClass, messagePart, requireReadable, type Subject } from './matchers';
import type { Writer } from './writer';

// The expected values of Jest and Vitest, as matchers that accept no more than their equality does.

/** By the name of a class for `expect.any`, and in lower case for `toBeTypeOf`. */
export const BY_TYPE = ['String', 'Number', 'BigInt', 'Boolean', 'Symbol', 'Function'];

/** As `toEqual`. */
export function sameDataAs(write: Writer, node: ES.Node, subject?: Subject): string {
  if (primitiveOf(node)) return identical(write, node, subject);
  return asymmetric(write, node) ?? write.call('equivalentTo', expectedValue(write, node));
}

/** The same, where a plain value will do for a matcher. */
export function asArgument(write: Writer, node: ES.Node): string {
  return inner(write, node, sameDataAs);
}

export function expectedValue(write: Writer, node: ES.Node): string {
  const isError = (part: ES.Node): boolean =>
    part.type === 'NewExpression' && /(Error|Exception)$/.test(write.code.getText(part.callee));
  if (somePart(write.code, node, isError)) {
    leave('the runner ignores some fields of an error, and this library does not');
  }
  requireReadable(write, node);
  return withMatchers(write, node);
}

/** Names that stand for a primitive in nearly every program. */
const NAME_OF_PRIMITIVE = /(id|name|code|count|type|status|message|email|url|path|key|title|text)$/i;

/** Whether a part of a pattern may be an instance. The runners take that for a pattern too, but here its class counts. */
export function mayHoldInstance(write: Writer, pattern: ES.Node): boolean {
  const { code } = write;
  return somePart(code, pattern, (part) => {
    if (part.type === 'SpreadElement') return mayHoldInstance(write, part.argument);
    if (part.type === 'NewExpression') return !/^(Date|RegExp|Set|Map)$/.test(code.getText(part.callee));
    const kind = kindOf(code, part);
    if (kind) return kind === 'instance';
    const isAsymmetric =
      part.type === 'CallExpression' &&
      part.callee.type === 'MemberExpression' &&
      write.isExpect(part.callee.object);
    const isPrimitive = !!primitiveOf(part) || /^(Literal|(Unary|Binary)Expression)$/.test(part.type);
    return !isAsymmetric && !isPrimitive && !NAME_OF_PRIMITIVE.test(code.getText(part));
  });
}

/** A literal with its asymmetric matchers rewritten, and with a matcher for each -0 that is written in it. */
function withMatchers(write: Writer, node: ES.Node): string {
  if (partsOf(node).length === 0) return write.text(node);
  return write.edited(node, (part) => {
    if (Object.is(primitiveOf(part)?.value, -0)) return write.call('sameInstance', part);
    return asymmetric(write, part) ?? (partsOf(part).length > 0 ? withMatchers(write, part) : undefined);
  });
}

export function closeToDigits(
  write: Writer,
  expected: ES.Node,
  digits: ES.Node | undefined,
): string | undefined {
  const count = digits ? primitiveOf(digits)?.value : 2;
  if (!Number.isInteger(count)) return undefined;
  return write.call('closeTo', expected, String(Number(`5e${-(count as number) - 1}`)));
}

/** The arguments of `throws` or `rejected` for those of `toThrow`. Unless it must be an error, a string may be thrown. */
export function thrown(write: Writer, expected: ES.Node | undefined, mustBeError: boolean): string[] {
  if (!expected) return mustBeError ? ['Error'] : [];
  if (isErrorClass(write, expected)) return [write.text(expected)];
  return [mustBeError ? 'Error' : write.call('anything'), messagePart(write, expected)];
}

/** Only Bun can run its own asymmetric matchers. So none may be left in the `matcher`, or in a constant that it names. */
export function requireNoAsymmetricMatcher(write: Writer, args: readonly ES.Node[], matcher: string): void {
  const isOnExpect = (node: ES.Node): boolean =>
    node.type === 'MemberExpression' && (write.isExpect(node.object) || isOnExpect(node.object));
  const isLeft = (part: ES.Node): boolean =>
    part.type === 'CallExpression' &&
    isOnExpect(part.callee) &&
    (matcher.includes(write.code.getText(part)) || !args.some((arg) => isWithin(part, arg)));
  if (/\bexpect\.\w/.test(matcher) || args.some((arg) => somePart(write.code, arg, isLeft))) {
    leave("it has an asymmetric matcher that works only in Bun's expect");
  }
}

/** An asymmetric matcher that has no rewrite stays as it is, and works inside our matchers. */
function asymmetric(write: Writer, node: ES.Node): string | undefined {
  if (
    node.type !== 'CallExpression' ||
    node.callee.type !== 'MemberExpression' ||
    !write.isExpect(node.callee.object)
  ) {
    return undefined;
  }
  const name = keyOf(node.callee);
  const sample = node.arguments.at(0);
  if (!sample) return name === 'anything' ? write.call('notNullValue') : undefined;
  if (sample.type === 'SpreadElement') return undefined;
  const parts = partsOf(sample);
  const isListed =
    parts.length > 0 && parts.every((part) => part.type !== 'SpreadElement' && !isFunction(part));
  const type = write.code.getText(sample);
  switch (name) {
    case 'any':
      if ([...BY_TYPE, 'Array'].includes(type)) return write.call(`is${type}`);
      return type === 'Object' ? undefined : write.call('instanceOf', sample);
    case 'stringContaining':
      return write.call('containsString', sample);
    case 'stringMatching':
      return isRegExp(sample) ? write.call('matchesPattern', sample) : undefined;
    case 'closeTo':
      return closeToDigits(write, sample, node.arguments.at(1));
    case 'objectContaining': {
      if (!isListed || sample.type !== 'ObjectExpression') return undefined;
      const properties = write.call(
        'hasProperties',
        write.edited(sample, (part) => asArgument(write, part)),
      );
      if (write.isVitest) return properties;
      // Jest rejects a string, a function or an array that has the properties. Vitest accepts them.
      const suitsArray = sample.properties.some(
        (part) => part.type === 'Property' && /^(length|\d+)$/.test(keyOf(part) ?? ''),
      );
      return write.call(
        'allOf',
        write.call('isObject'),
        ...(suitsArray ? [write.call('not', write.call('isArray'))] : []),
        properties,
      );
    }
    case 'arrayContaining':
      if (!isListed || sample.type !== 'ArrayExpression') return undefined;
      return write.call(
        'allOf',
        write.call('isArray'),
        write.call('hasItems', ...parts.map((part) => asArgument(write, part))),
      );
    default:
      return undefined;
  }
}
