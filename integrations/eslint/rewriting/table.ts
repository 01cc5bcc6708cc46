import type * as ES from 'estree';
import { isCompound, isPath } from '../syntax';
import { DOM_REWRITES } from './dom-table';
import { evidentType, isPlainData, isRegExp, isText, primitiveOf, writtenOut } from './literals';
import type { Example, Rewrite, Rewrites } from './rewrite';
import { asArgument, BY_TYPE, closeToDigits, identicalTo, sameDataAs, thrown, withMatchers } from './values';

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
  matcher(write, args) {
    const expected = thrown(write, args.at(0));
    return expected && write.call('throws', ...expected);
  },
};

export const REWRITES: Rewrites = {
  toBe: {
    examples: [['3'], ['true'], ['0'], ['y']],
    negates: true,
    matcher: (write, [y]) => identicalTo(write, y),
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
    matcher: (write, [y]) => sameDataAs(write, y),
  },
  toStrictEqual: {
    examples: [['{ id: 1 }'], ['y']],
    negates: ({ args }) => !!primitiveOf(args[0]),
    matcher(write, [y]) {
      if (primitiveOf(y)) return identicalTo(write, y);
      if (isPlainData(y)) return write.call('equalTo', withMatchers(write, y));
      // `equalTo` alone would trust an `equals` method, and `equivalentTo` alone would let classes go.
      return isPath(y) && write.call('allOf', write.call('equalTo', y), write.call('equivalentTo', y));
    },
  },
  toMatchObject: {
    examples: [['{ id: 1 }']],
    matcher: (write, [y]) =>
      isCompound(writtenOut(write.code, y)) && write.call('hasDeepProperties', withMatchers(write, y)),
  },
  toHaveProperty: {
    examples: [["'a.b'"], ["'a.b'", 'y']],
    negates: ({ args }) => args.length === 1 && /^['"][\w$]+['"]$/.test(String((args[0] as ES.Literal).raw)),
    matcher: (write, [path, ...value]) =>
      /^[\w$]+(\.[\w$]+|\[\d+])*$/.test(String(primitiveOf(path)?.value)) &&
      isText(path) &&
      write.call('hasPropertyAtPath', path, ...value.map((y) => asArgument(write, y))),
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
      return type && write.call(`is${type}`);
    },
  },
  toBeGreaterThan: renamed('greaterThan', ['y']),
  toBeGreaterThanOrEqual: renamed('greaterThanOrEqualTo', ['y']),
  toBeLessThan: renamed('lessThan', ['y']),
  toBeLessThanOrEqual: renamed('lessThanOrEqualTo', ['y']),
  toBeCloseTo: {
    examples: [['y'], ['y', '5']],
    matcher: (write, args) => closeToDigits(write, args[0], args.at(1)),
  },
  toMatch: {
    examples: [['/y/'], ["'y'"]],
    negates: true,
    matcher(write, [y]) {
      const known = writtenOut(write.code, y);
      return isRegExp(known)
        ? write.call('matchesPattern', y)
        : isText(known) && write.call('containsString', y);
    },
  },
  toContain: {
    examples: [['3'], ["'y'"]],
    negates: true,
    matcher(write, [y], { actual, negated }) {
      const type = evidentType(write.code, actual);
      const known = writtenOut(write.code, y);
      if (type === 'string') {
        return evidentType(write.code, y) === 'string' && write.call('containsString', y);
      }
      if (type === 'array') {
        return write.call('hasItem', primitiveOf(known) ? y : write.call('strictlyEqualTo', y));
      }
      if (known.type !== 'Literal' || isRegExp(known)) return false;
      return isText(known)
        ? !negated && write.call('anyOf', write.call('containsString', y), write.call('hasItem', y))
        : write.call('hasItem', y);
    },
  },
  toContainEqual: { examples: [['y']], matcher: (write, [y]) => write.call('hasItem', asArgument(write, y)) },
  toHaveLength: {
    examples: [['3']],
    negates: true,
    // `hasSize` would count the keys of an object too, and Vitest counts the members of a Set.
    matcher: (write, [n], { actual, negated }) =>
      evidentType(write.code, actual)
        ? write.call('hasSize', n)
        : !negated && write.call('hasProperty', "'length'", n),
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
  ...DOM_REWRITES,
};

/** The entry for a call with so many arguments. */
export function rewriteFor(name: string, count: number): Rewrite | undefined {
  const rewrite = Object.hasOwn(REWRITES, name) ? REWRITES[name] : undefined;
  return rewrite?.takesAny || rewrite?.examples.some(({ length }) => length === count) ? rewrite : undefined;
}
