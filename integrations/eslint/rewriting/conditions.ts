import type * as ES from 'estree';
import { variableOf } from '../names';
import type { Assertion } from './assertion';
import { BY_TYPE } from './jest-values';
import { kindOf } from './kinds';
import { primitiveOf } from './literals';
import { strictlyEqual } from './matchers';
import type { Writer } from './writer';

type Parts = Pick<Assertion, 'actual' | 'matcher'>;

/** For each operator, its matcher, and the operator that says the same of the two sides in the other order. */
const ORDERINGS: Readonly<Record<string, readonly [factory: string, mirrored: string]>> = {
  '<': ['lessThan', '>'],
  '<=': ['lessThanOrEqualTo', '>='],
  '>': ['greaterThan', '<'],
  '>=': ['greaterThanOrEqualTo', '<='],
};

/** The condition of `assert.ok` as a value and a matcher, so that a failure shows the value and not just `false`. */
export function partsOfCondition(write: Writer, condition: ES.Node): Parts | undefined {
  if (condition.type === 'UnaryExpression' && condition.operator === '!') {
    return { actual: condition.argument, matcher: write.call('falsy') };
  }
  if (condition.type !== 'BinaryExpression') return undefined;
  const { left, right, operator } = condition;
  if (operator === 'instanceof') return { actual: left, matcher: write.call('instanceOf', right) };
  // In `3 === count`, the value under test is on the right.
  const isMirrored = !!primitiveOf(left) && !primitiveOf(right);
  const [actual, expected] = isMirrored ? [right, left] : [left, right];
  if (kindOf(write.code, actual) === 'promise') return undefined;
  if (Object.hasOwn(ORDERINGS, operator)) {
    const kinds = [actual, expected].map((side) => kindOf(write.code, side));
    const areNumbers = kinds.includes('number') && kinds.every((kind) => !kind || kind === 'number');
    const [factory] = ORDERINGS[isMirrored ? ORDERINGS[operator][1] : operator];
    return areNumbers ? { actual, matcher: write.call(factory, expected) } : undefined;
  }
  if (/^[=!]=$/.test(operator) && primitiveOf(expected) && (primitiveOf(expected)?.value ?? null) === null) {
    return { actual, matcher: write.call(operator === '==' ? 'nullValue' : 'notNullValue') };
  }
  if (!/^[=!]==$/.test(operator)) return undefined;
  const parts = typeTestOf(write, actual, expected) ?? { actual, matcher: strictlyEqual(write, expected) };
  return operator === '===' ? parts : { ...parts, matcher: write.call('not', parts.matcher) };
}

/** `typeof x === 'string'`. A global may not exist, and only `typeof` can ask about that. */
function typeTestOf(write: Writer, actual: ES.Node, expected: ES.Node): Parts | undefined {
  if (actual.type !== 'UnaryExpression' || actual.operator !== 'typeof') return undefined;
  const { argument } = actual;
  const type = BY_TYPE.find((name) => name.toLowerCase() === primitiveOf(expected)?.value);
  const isGlobal = argument.type === 'Identifier' && !variableOf(write.code, argument)?.defs.length;
  const isSafe = type && !isGlobal && kindOf(write.code, argument) !== 'promise';
  return isSafe ? { actual: argument, matcher: write.call(`is${type}`) } : undefined;
}
