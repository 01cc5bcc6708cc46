import type * as ES from 'estree';
import { isFunction, keyOf } from '../syntax';
import { isRegExp, isSomeText, partsOf, primitiveOf, writtenOut } from './literals';
import type { Writer } from './writer';

// Expected values, as matchers that accept no more than the runner's equality does.

const BY_VALUE = new Map<unknown, string>([
  [true, 'isTrue'],
  [false, 'isFalse'],
  [null, 'isNull'],
  [undefined, 'isUndefined'],
]);

/** By the name of a class for `expect.any`, and in lower case for `toBeTypeOf`. */
export const BY_TYPE = ['String', 'Number', 'BigInt', 'Boolean', 'Symbol', 'Function'];

/** A name such as `RangeError` or `z.core.$ZodError`. One in lower case may hold an instance, or a message. */
const ERROR_CLASS = /^([\w$]+\.)*\$?([A-Z]\w*)?(Error|Exception)$/;

/** As `toBe`. Equality takes 0 for -0, so a zero is matched by identity. */
export function identicalTo(write: Writer, node: ES.Node): string {
  const primitive = primitiveOf(node);
  if (!primitive || primitive.value === 0) return write.call('sameInstance', node);
  const name = BY_VALUE.get(primitive.value);
  return name ? write.call(name) : write.call('is', node);
}

/** As `toEqual`. */
export function sameDataAs(write: Writer, node: ES.Node): string {
  if (primitiveOf(node)) return identicalTo(write, node);
  return asymmetric(write, node) ?? write.call('equivalentTo', withMatchers(write, node));
}

/** The same, where a plain value will do for a matcher. */
export function asArgument(write: Writer, node: ES.Node): string {
  const primitive = primitiveOf(node);
  return primitive && primitive.value !== 0 ? write.text(node) : sameDataAs(write, node);
}

/** A literal with its asymmetric matchers rewritten, and with a matcher for each -0 that is written in it. */
export function withMatchers(write: Writer, node: ES.Node): string {
  if (partsOf(node).length === 0) return write.text(node);
  return write.edited(node, (part) => {
    if (Object.is(primitiveOf(part)?.value, -0)) return write.call('sameInstance', part);
    return asymmetric(write, part) ?? (partsOf(part).length > 0 ? withMatchers(write, part) : undefined);
  });
}

/** Jest's bound is exclusive, and that of `closeTo` is not, so the distance is a little less. */
export function closeToDigits(
  write: Writer,
  expected: ES.Node,
  digits: ES.Node | undefined,
): string | undefined {
  const count = digits ? primitiveOf(digits)?.value : 2;
  if (!Number.isInteger(count)) return undefined;
  return write.call('closeTo', expected, String(Number(`4.9999e${-(count as number) - 1}`)));
}

/** The arguments of `throws` or `rejected` for those of `toThrow`. */
export function thrown(write: Writer, expected: ES.Node | undefined): string[] | undefined {
  if (!expected) return [];
  const known = writtenOut(write.code, expected);
  if (isRegExp(known)) return [write.call('hasMessage', expected)];
  if (isSomeText(known)) return [write.call('hasMessage', write.call('containsString', expected))];
  return ERROR_CLASS.test(write.code.getText(expected)) ? [write.text(expected)] : undefined;
}

/** One that has no rewrite stays as it is, and works inside our matchers. */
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
    case 'objectContaining':
      if (!isListed || sample.type !== 'ObjectExpression') return undefined;
      return write.call(
        'hasProperties',
        write.edited(sample, (part) => asArgument(write, part)),
      );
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
