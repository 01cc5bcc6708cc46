import type * as ES from 'estree';
import { variableOf } from '../names';
import { keyOf } from '../syntax';
import { BY_TYPE } from './jest-values';
import { kindOf } from './kinds';
import { primitiveOf } from './literals';
import { strictlyEqual } from './matchers';
import type { Writer } from './writer';

/** The value under test, and the code of its matcher. */
interface Parts {
  readonly actual: ES.Node;
  readonly matcher: string;
}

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
  const matcher = strictlyEqual(write, expected);
  return { actual, matcher: operator === '===' ? matcher : write.call('not', matcher) };
}

/**
 * Looks into a value under test that is itself a check, such as `typeof f` or `text.includes(part)`, so that a failure
 * shows `f` or `text`. It gives nothing unless another matcher is sure to mean the same.
 */
export function innerParts(write: Writer, { actual, matcher }: Parts): Parts | undefined {
  const negation = write.argumentsIn(matcher, 'not');
  const positive = negation ?? matcher;
  const isOneOf = (...names: string[]): boolean =>
    names.some((name) => write.argumentsIn(positive, name) === '');
  const isFalse = isOneOf('isFalse', 'falsy');
  const parts =
    isFalse || isOneOf('isTrue', 'truthy')
      ? textTestOf(write, actual)
      : typeTestOf(write, actual, /^['"](\w+)['"]$/.exec(write.argumentsIn(positive, 'is') ?? '')?.[1]);
  const isNegated = isFalse !== (negation !== undefined);
  return parts && isNegated ? { ...parts, matcher: write.call('not', parts.matcher) } : parts;
}

/** `typeof x`, compared with `wanted`. A global may not exist, and only `typeof` can ask about that. */
function typeTestOf(write: Writer, actual: ES.Node, wanted: string | undefined): Parts | undefined {
  if (actual.type !== 'UnaryExpression' || actual.operator !== 'typeof') return undefined;
  const { argument } = actual;
  const type = BY_TYPE.find((name) => name.toLowerCase() === wanted);
  const isGlobal = argument.type === 'Identifier' && !variableOf(write.code, argument)?.defs.length;
  const isSafe = type && !isGlobal && kindOf(write.code, argument) !== 'promise';
  return isSafe ? { actual: argument, matcher: write.call(`is${type}`) } : undefined;
}

const BY_METHOD = new Map([
  ['includes', 'containsString'],
  ['startsWith', 'startsWith'],
  ['endsWith', 'endsWith'],
]);

/** `text.includes(part)`, if both are strings. The method would convert any other part, and a list has `includes` too. */
function textTestOf(write: Writer, actual: ES.Node): Parts | undefined {
  if (actual.type !== 'CallExpression' || actual.callee.type !== 'MemberExpression') return undefined;
  const factory = BY_METHOD.get(keyOf(actual.callee) ?? '');
  const [text, part, ...others] = [actual.callee.object, ...actual.arguments];
  const areTexts = part && [text, part].every((node) => kindOf(write.code, node) === 'string');
  return factory && areTexts && others.length === 0
    ? { actual: text, matcher: write.call(factory, part) }
    : undefined;
}
