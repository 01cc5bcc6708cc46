import type * as ES from 'estree';
import { functionAround } from '../syntax';
import { leave } from './leave';
import { isPlainData, partsOf, primitiveOf, somePart, writtenOut } from './literals';
import { identical, inner, strictlyEqual, type Subject } from './matchers';
import type { Writer } from './writer';

/** The words such as `not` and `deep` that have come so far. As in Chai, each holds for the rest of the chain. */
export type Flags = ReadonlySet<string>;

/**
 * As Chai's `eql`. `deepStrictEqualTo` would reject a null prototype, which Chai accepts. `equalTo` accepts it too, but
 * ignores the sign of 0 and trusts an `equals` method.
 */
export function deeplyEqual(write: Writer, node: ES.Node): string {
  if (primitiveOf(node)) return identical(write, node);
  const known = writtenOut(write.code, node);
  const has = (test: (part: ES.Node) => boolean): boolean => somePart(write.code, node, test);
  const isPlain = isPlainData(known);
  if (isPlain && has(isZero) && !has(({ type }) => type === 'ObjectExpression')) {
    return write.call('deepStrictEqualTo', node);
  }
  if (!isPlain) requireNoEqualsMethod(write);
  if (!isPlain || known !== node) requireNoNegativeZero(write, node);
  return write.call('equalTo', withSignedZeros(write, node));
}

function isZero(node: ES.Node): boolean {
  return primitiveOf(node)?.value === 0;
}

function withSignedZeros(write: Writer, node: ES.Node): string {
  if (isZero(node)) return write.call('sameInstance', node);
  return partsOf(node).length > 0
    ? write.edited(node, (part) => withSignedZeros(write, part))
    : write.text(node);
}

export function requireNoEqualsMethod(write: Writer): void {
  if (write.file.declaresEquals) {
    leave('a value may have an equals method, which Chai ignores and equalTo asks');
  }
}

/** A test that mentions -0 may be about the sign of a zero that the rule cannot see. */
export function requireNoNegativeZero(write: Writer, node: ES.Node): void {
  const around = write.code.getText(functionAround(write.code, node) ?? write.code.ast);
  if (
    /-0(?![\w.])/.test(around) ||
    somePart(write.code, node, (part) => Object.is(primitiveOf(part)?.value, -0))
  ) {
    leave('Chai tells 0 from -0 inside a value, and equalTo does not');
  }
}

/** An expected value inside another matcher. */
export function expectedPart(write: Writer, node: ES.Node, flags: Flags): string {
  return inner(write, node, flags.has('deep') ? deeplyEqual : strictlyEqual);
}

/** Chai takes an instance for equal to a literal with the same fields. No matcher here does so and is as strict. */
export function requireSameClasses(write: Writer, { kind, node }: Subject, expected: ES.Node): void {
  const classOf = (part: ES.Node): string | undefined => {
    if (part.type === 'NewExpression') return write.code.getText(part.callee);
    return write.code.getText(part).startsWith('Object.create(') ? 'a prototype' : undefined;
  };
  const isInstance = (part: ES.Node): boolean => !/^(Date|RegExp|Set|Map)$/.test(classOf(part) ?? 'Date');
  const isLiteral = writtenOut(write.code, expected).type === 'ObjectExpression';
  const hasInstance = [node, expected].some((side) => side && somePart(write.code, side, isInstance));
  if (hasInstance || (kind === 'instance' && isLiteral)) {
    leave('Chai ignores the class of an instance: use equalTo or equivalentTo');
  }
}
