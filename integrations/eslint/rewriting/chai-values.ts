import type * as ES from 'estree';
import { leave } from './leave';
import { isPlainData, primitiveOf, somePart, writtenOut } from './literals';
import { identical, inner, strictlyEqual, type Subject } from './matchers';
import type { Writer } from './writer';

/** The words such as `not` and `deep` that have come so far. As in Chai, each holds for the rest of the chain. */
export type Flags = ReadonlySet<string>;

/** As Chai's `eql`. */
export function deeplyEqual(write: Writer, node: ES.Node): string {
  if (primitiveOf(node)) return identical(write, node);
  // `equalTo` reads best, and accepts a null prototype as Chai does. But it ignores the sign of 0, and trusts `equals`.
  const hasZero = somePart(write.code, node, (part) => primitiveOf(part)?.value === 0);
  return write.call(
    isPlainData(writtenOut(write.code, node)) && !hasZero ? 'equalTo' : 'deepStrictEqualTo',
    node,
  );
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
