import type * as ES from 'estree';
import { isCompound } from '../syntax';
import { DOM_REWRITES } from './dom-table';
import type { Example, Rewrite, Rewrites } from './jest-rewrite';
import {
  asArgument,
  BY_TYPE,
  closeToDigits,
  expectedValue,
  mayHoldInstance,
  sameDataAs,
  thrown,
} from './jest-values';
import { kindOf } from './kinds';
import { leave } from './leave';
import { isRegExp, isText, primitiveOf, writtenOut } from './literals';
import { containing, identical, lengthOrSize, requireSyncFunction } from './matchers';

/** A matcher that takes the same arguments, and means the same. */
const renamed = (name: string, example: Example = []): Rewrite => ({
  examples: [example],
  negates: true,
  matcher: (write, args) => write.call(name, ...args),
});

/** A matcher of spies, whose arguments are compared as by `toEqual`. */
const withArguments = (name: string, example: Example): Rewrite => ({
  examples: [example],
  takesAny: true,
  matcher: (write, args) => write.call(name, ...args.map((arg) => asArgument(write, arg))),
});

const toThrow: Rewrite = {
  examples: [[], ['RangeError'], ["'y'"], ['/y/']],
  negates: ({ args }) => args.length === 0,
  matcher(write, args, { subject }) {
    requireSyncFunction(write, subject);
    return write.call('throws', ...thrown(write, args.at(0), false));
  },
};

/** The runners compare only numbers and bigints. These matchers would compare two strings or two dates too. */
const ordering = (name: string): Rewrite => ({
  examples: [['3'], ['y']],
  negates: true,
  matcher(write, [y], { subject, negated }) {
    if (subject.kind === 'number' || kindOf(write.code, y) === 'number') return write.call(name, y);
    const mayBeBigInt = /\dn\b|bigint/i.test(write.code.text);
    return !negated && !mayBeBigInt && write.call('allOf', write.call('isNumber'), write.call(name, y));
  },
});

export const REWRITES: Rewrites = {
  toBe: {
    examples: [['3'], ['true'], ['0'], ['y']],
    negates: true,
    matcher: (write, [y], { subject }) => identical(write, y, subject),
  },
  toEqual: {
    examples: [
      ['3'],
      ['y'],
      ['{ id: expect.any(Number), at: expect.anything() }'],
      ['expect.objectContaining({ id: 1 })'],
      ['expect.arrayContaining([1])'],
    ],
    negates: ({ args }) => !!primitiveOf(args[0]),
    matcher: (write, [y], { subject }) => sameDataAs(write, y, subject),
  },
  toStrictEqual: {
    examples: [['y']],
    negates: ({ args }) => !!primitiveOf(args[0]),
    matcher: (write, [y], { subject }) =>
      primitiveOf(y)
        ? identical(write, y, subject)
        : write.call('deepStrictEqualTo', expectedValue(write, y)),
  },
  toMatchObject: {
    examples: [['{ id: 1 }']],
    matcher(write, [y], { subject }) {
      if (!isCompound(writtenOut(write.code, y))) return false;
      if (mayHoldInstance(write, y)) {
        leave('its pattern may hold an instance, whose class the runner ignores');
      }
      const pattern = write.call('hasDeepProperties', expectedValue(write, y));
      // `hasDeepProperties` would accept a function that has the properties.
      const mayBeFunction = (subject.kind?.endsWith('function') ?? true) && kindOf(write.code, y) !== 'array';
      return mayBeFunction ? write.call('allOf', write.call('isObject'), pattern) : pattern;
    },
  },
  toHaveProperty: {
    examples: [["'a.b'"], ["'a.b'", 'y']],
    negates: ({ args }) => args.length === 1 && /^['"][\w$]+['"]$/.test(String((args[0] as ES.Literal).raw)),
    matcher(write, [path, ...value]) {
      const text = String(primitiveOf(path)?.value);
      if (!/^[\w$]+(\.[\w$]+|\[\d+])*$/.test(text) || !isText(path)) return false;
      const at = (steps: string): string =>
        write.call('hasPropertyAtPath', steps, ...value.map((y) => asArgument(write, y)));
      if (!write.isVitest || !/[.[]/.test(text)) return at(write.text(path));
      // Vitest first takes the whole path for one key.
      return (
        value.every(primitiveOf) && write.call('anyOf', at(write.text(path)), at(`[${write.text(path)}]`))
      );
    },
  },
  toBeNull: renamed('isNull'),
  toBeUndefined: renamed('isUndefined'),
  toBeDefined: renamed('isDefined'),
  toBeTruthy: renamed('truthy'),
  toBeFalsy: renamed('falsy'),
  toBeNaN: {
    examples: [[]],
    negates: true,
    matcher: (write, _, { negated }) =>
      negated ? write.call('sameInstance', 'NaN') : write.call('notANumber'),
  },
  toBeInstanceOf: renamed('instanceOf', ['Date']),
  toBeTypeOf: {
    examples: [["'string'"]],
    negates: true,
    matcher(write, [name]) {
      const type = BY_TYPE.find((one) => one.toLowerCase() === primitiveOf(name)?.value);
      return !!type && write.call(`is${type}`);
    },
  },
  toBeGreaterThan: ordering('greaterThan'),
  toBeGreaterThanOrEqual: ordering('greaterThanOrEqualTo'),
  toBeLessThan: ordering('lessThan'),
  toBeLessThanOrEqual: ordering('lessThanOrEqualTo'),
  toBeCloseTo: {
    examples: [['y'], ['y', '5']],
    matcher: (write, args) => closeToDigits(write, args[0], args.at(1)) ?? false,
  },
  toMatch: {
    examples: [['/y/'], ["'y'"]],
    negates: true,
    matcher(write, [y]) {
      const known = writtenOut(write.code, y);
      return isRegExp(known)
        ? write.call('matchesPattern', y)
        : kindOf(write.code, y) === 'string' && write.call('containsString', y);
    },
  },
  toContain: {
    examples: [['3'], ["'y'"]],
    negates: true,
    matcher: (write, [y], { subject, negated }) => containing(write, y, subject, negated),
  },
  toContainEqual: { examples: [['y']], matcher: (write, [y]) => write.call('hasItem', asArgument(write, y)) },
  toHaveLength: {
    examples: [['3']],
    negates: true,
    matcher(write, [n], { subject, negated }) {
      if (write.isVitest) return lengthOrSize(write, write.text(n), subject, negated);
      if (subject.kind === 'string' || subject.kind === 'array') return write.call('hasSize', n);
      if (subject.kind === 'set' || subject.kind === 'map') {
        leave('Vitest counts a Set or a Map, and Jest does not');
      }
      return !negated && write.call('hasProperty', write.quoted('length'), n);
    },
  },
  toThrow,
  toThrowError: { ...toThrow, examples: [[], ['RangeError']] },
  toHaveBeenCalled: renamed('wasCalled'),
  toBeCalled: renamed('wasCalled'),
  toHaveBeenCalledTimes: renamed('wasCalledTimes', ['2']),
  toBeCalledTimes: renamed('wasCalledTimes', ['2']),
  toHaveBeenCalledOnce: {
    examples: [[]],
    negates: true,
    matcher: (write) => write.call('wasCalledTimes', '1'),
  },
  toHaveBeenCalledWith: withArguments('wasCalledWith', ['1', 'y']),
  toBeCalledWith: withArguments('wasCalledWith', ['1']),
  toHaveBeenLastCalledWith: withArguments('wasLastCalledWith', ['1']),
  toHaveBeenCalledExactlyOnceWith: withArguments('wasCalledOnceWith', ['1']),
  toHaveBeenNthCalledWith: {
    examples: [['2', 'y']],
    takesAny: true,
    matcher: (write, args) =>
      args.length > 0 &&
      write.call('wasNthCalledWith', args[0], ...args.slice(1).map((arg) => asArgument(write, arg))),
  },
  toHaveReturned: renamed('hasReturned'),
  toHaveReturnedWith: { ...withArguments('hasReturned', ['1']), takesAny: false },
  toHaveResolved: { ...renamed('hasResolved'), negates: false },
  toHaveResolvedWith: { ...withArguments('hasResolved', ['1']), takesAny: false },
  toHaveBeenCalledBefore: { ...renamed('wasCalledBefore', ['y']), negates: false },
  ...DOM_REWRITES,
};

/** The entry for a call with so many arguments. */
export function rewriteFor(name: string, count: number): Rewrite {
  if (name.endsWith('Snapshot')) leave('snapshots belong to the runner');
  if (name === 'toHaveBeenCalledAfter') leave('the two spies must change places: write wasCalledBefore(…)');
  if (!Object.hasOwn(REWRITES, name)) leave(`.${name} has no matcher here`);
  const rewrite = REWRITES[name];
  const takesCount = rewrite.takesAny || rewrite.examples.some(({ length }) => length === count);
  return takesCount ? rewrite : leave(`.${name} has no matcher here that takes these arguments`);
}
