import type * as ES from 'estree';
import { evidentType, isPlainData, isRegExp, isText, partsOf, primitiveOf } from './literals';
import { asArgument, BY_TYPE, closeToDigits, identicalTo, sameDataAs, withMatchers } from './values';
import type { Writer } from './writer';

/** One `expect(actual).….toSomething(...args)`. */
export interface Expectation {
  readonly actual: ES.Node;
  readonly args: readonly ES.Node[];
  readonly negated: boolean;
}

export interface Rewrite {
  /** The calls that it rewrites, by their names and numbers of arguments. The migration guide is made from them. */
  readonly examples: readonly string[];
  /** Whether the matcher rejects no more than the runner's does, so that its negation is safe too. */
  readonly negates?: boolean | ((expectation: Expectation) => boolean);
  /** The matcher, or nothing if there is none that is sure to be as strict. */
  matcher(write: Writer, args: readonly ES.Node[], expectation: Expectation): string | false | undefined;
}

/** A matcher that takes the same arguments, and means the same. */
const renamed = (name: string, ...examples: string[]): Rewrite => ({
  examples,
  negates: true,
  matcher: (write, args) => write.call(name, ...args),
});

const inDom = (name: string, ...examples: string[]): Rewrite => ({
  examples,
  negates: true,
  matcher: (write, args) => write.dom(name, ...args),
});

/** The same, where the last argument, if it is there, must be text that is written out. */
const withText = (name: string, ...examples: string[]): Rewrite => ({
  ...inDom(name, ...examples),
  matcher: (write, args) =>
    args.every((arg) => isText(arg) || (isRegExp(arg) && name.includes('Accessible'))) &&
    write.dom(name, ...args),
});

const withArguments = (name: string, ...examples: string[]): Rewrite => ({
  examples,
  matcher: (write, args) => write.call(name, ...args.map((arg) => asArgument(write, arg))),
});

/** The arguments of `throws` or `rejected` for those of `toThrow`. */
export function thrown(write: Writer, expected: ES.Node | undefined): string[] | undefined {
  if (!expected) return [];
  if (isRegExp(expected)) return [write.call('hasMessage', expected)];
  if (isText(expected)) {
    return primitiveOf(expected)?.value
      ? [write.call('hasMessage', write.call('containsString', expected))]
      : undefined;
  }
  return /^([\w$]+\.)*\$?(\w*[a-z]|[A-Z]*)(Error|Exception)$/.test(
    write.code.getText(expected).replace(/(^|\.)[a-z]\w*$/, ''),
  )
    ? [write.text(expected)]
    : undefined;
}

export const REWRITES: readonly Rewrite[] = [
  {
    examples: ['toBe(3)', 'toBe(true)', 'toBe(0)', 'toBe(y)'],
    negates: true,
    matcher: (write, [y]) => identicalTo(write, y),
  },
  {
    examples: [
      'toEqual(3)',
      'toEqual(y)',
      'toEqual({ id: expect.any(Number), at: expect.anything() })',
      'toEqual(expect.objectContaining({ id: 1 }))',
      'toEqual(expect.arrayContaining([1]))',
    ],
    negates: ({ args }) => !!primitiveOf(args[0]),
    matcher: (write, [y]) => sameDataAs(write, y),
  },
  {
    examples: ['toStrictEqual({ id: 1 })', 'toStrictEqual(y)'],
    negates: ({ args }) => !!primitiveOf(args[0]),
    matcher(write, [y]) {
      if (primitiveOf(y)) return identicalTo(write, y);
      if (isPlainData(y)) return write.call('equalTo', withMatchers(write, y));
      // `equalTo` alone would trust an `equals` method, and `equivalentTo` alone would let classes go.
      return (
        y.type === 'Identifier' &&
        write.call('allOf', write.call('equalTo', y), write.call('equivalentTo', y))
      );
    },
  },
  {
    examples: ['toMatchObject({ id: 1 })'],
    matcher: (write, [y]) =>
      /^(Object|Array)Expression$/.test(y.type) && write.call('hasDeepProperties', withMatchers(write, y)),
  },
  {
    examples: ["toHaveProperty('a.b')", "toHaveProperty('a.b', y)"],
    negates: ({ args }) => args.length === 1 && /^['"][\w$]+['"]$/.test(String((args[0] as ES.Literal).raw)),
    matcher: (write, [path, ...value]) =>
      /^[\w$]+(\.[\w$]+|\[\d+])*$/.test(String(primitiveOf(path)?.value)) &&
      isText(path) &&
      write.call('hasPropertyAtPath', path, ...value.map((y) => asArgument(write, y))),
  },
  renamed('isNull', 'toBeNull()'),
  renamed('isUndefined', 'toBeUndefined()'),
  renamed('isDefined', 'toBeDefined()'),
  renamed('truthy', 'toBeTruthy()'),
  renamed('falsy', 'toBeFalsy()'),
  {
    examples: ['toBeNaN()'],
    negates: true,
    matcher: (write, _, { negated }) =>
      negated ? write.call('sameInstance', 'NaN') : write.call('notANumber'),
  },
  renamed('instanceOf', 'toBeInstanceOf(Date)'),
  {
    examples: ["toBeTypeOf('string')"],
    negates: true,
    matcher(write, [name]) {
      const type = BY_TYPE.find((one) => one.toLowerCase() === primitiveOf(name)?.value);
      return type && write.call(`is${type}`);
    },
  },
  renamed('greaterThan', 'toBeGreaterThan(y)'),
  renamed('greaterThanOrEqualTo', 'toBeGreaterThanOrEqual(y)'),
  renamed('lessThan', 'toBeLessThan(y)'),
  renamed('lessThanOrEqualTo', 'toBeLessThanOrEqual(y)'),
  {
    examples: ['toBeCloseTo(y)', 'toBeCloseTo(y, 5)'],
    matcher: (write, args) => closeToDigits(write, args[0], args.at(1)),
  },
  {
    examples: ['toMatch(/y/)', "toMatch('y')"],
    negates: true,
    matcher: (write, [y]) =>
      isRegExp(y) ? write.call('matchesPattern', y) : isText(y) && write.call('containsString', y),
  },
  {
    examples: ['toContain(3)', "toContain('y')"],
    negates: true,
    matcher(write, [y], { actual, negated }) {
      const type = evidentType(write.code, actual);
      if (type === 'string') {
        return evidentType(write.code, y) === 'string' && write.call('containsString', y);
      }
      if (type === 'array') {
        return write.call('hasItem', primitiveOf(y) ? y : write.call('strictlyEqualTo', y));
      }
      if (y.type !== 'Literal' || isRegExp(y)) return false;
      return isText(y)
        ? !negated && write.call('anyOf', write.call('containsString', y), write.call('hasItem', y))
        : write.call('hasItem', y);
    },
  },
  { examples: ['toContainEqual(y)'], matcher: (write, [y]) => write.call('hasItem', asArgument(write, y)) },
  {
    examples: ['toHaveLength(3)'],
    negates: true,
    // `hasSize` would count the keys of an object too, and Vitest counts the members of a Set.
    matcher: (write, [n], { actual, negated }) =>
      evidentType(write.code, actual)
        ? write.call('hasSize', n)
        : !negated && write.call('hasProperty', "'length'", n),
  },
  {
    examples: [
      'toThrow()',
      'toThrow(RangeError)',
      "toThrow('y')",
      'toThrow(/y/)',
      'toThrowError()',
      'toThrowError(RangeError)',
    ],
    negates: ({ args }) => args.length === 0,
    matcher(write, args) {
      const expected = thrown(write, args.at(0));
      return expected && write.call('throws', ...expected);
    },
  },
  renamed('wasCalled', 'toHaveBeenCalled()', 'toBeCalled()'),
  renamed('wasCalledTimes', 'toHaveBeenCalledTimes(2)', 'toBeCalledTimes(2)'),
  {
    examples: ['toHaveBeenCalledOnce()'],
    negates: true,
    matcher: (write) => write.call('wasCalledTimes', '1'),
  },
  withArguments('wasCalledWith', 'toHaveBeenCalledWith(1, y)', 'toBeCalledWith(1)'),
  withArguments('wasLastCalledWith', 'toHaveBeenLastCalledWith(1)'),
  withArguments('wasCalledOnceWith', 'toHaveBeenCalledExactlyOnceWith(1)'),
  {
    examples: ['toHaveBeenNthCalledWith(2, y)'],
    matcher: (write, args) =>
      args.length > 0 &&
      write.call('wasNthCalledWith', args[0], ...args.slice(1).map((arg) => asArgument(write, arg))),
  },
  renamed('hasReturned', 'toHaveReturned()'),
  withArguments('hasReturned', 'toHaveReturnedWith(1)'),

  inDom('isInDocument', 'toBeInTheDocument()'),
  inDom('isVisible', 'toBeVisible()'),
  inDom('isDisabled', 'toBeDisabled()'),
  inDom('isEnabled', 'toBeEnabled()'),
  inDom('isChecked', 'toBeChecked()'),
  inDom('isRequired', 'toBeRequired()'),
  inDom('isValid', 'toBeValid()'),
  { examples: ['toBeInvalid()'], matcher: (write) => write.call('not', write.dom('isValid')) },
  inDom('isEmptyElement', 'toBeEmptyDOMElement()'),
  inDom('hasFocus', 'toHaveFocus()'),
  { ...inDom('containsElement', 'toContainElement(y)'), negates: false },
  {
    examples: ["toHaveTextContent('y')", 'toHaveTextContent(/y/)'],
    negates: true,
    matcher: (write, [y]) =>
      isRegExp(y)
        ? write.dom('hasText', y)
        : isText(y) && !!primitiveOf(y)?.value && write.dom('hasText', write.call('containsString', y)),
  },
  withText('hasAttribute', "toHaveAttribute('id')", "toHaveAttribute('id', 'y')"),
  withText('hasClass', "toHaveClass('a')", "toHaveClass('a', 'b')"),
  { ...withText('hasRole', "toHaveRole('link')"), negates: false },
  withText('hasAccessibleName', 'toHaveAccessibleName()', "toHaveAccessibleName('y')"),
  withText('hasAccessibleDescription', 'toHaveAccessibleDescription()', "toHaveAccessibleDescription('y')"),
  {
    examples: ["toHaveValue('y')"],
    negates: true,
    matcher: (write, [y]) => primitiveOf(y)?.value !== undefined && write.dom('hasFormValue', y),
  },
  {
    examples: ["toHaveFormValues({ a: 'y' })"],
    matcher: (write, [y]) =>
      partsOf(y).length > 0 && partsOf(y).every(primitiveOf) && write.dom('hasFormValues', y),
  },
];

/** The entry for a call, if one of its examples has that name and that many arguments. */
export function rewriteFor(name: string, count: number): Rewrite | undefined {
  const countIn = (example: string): number =>
    example
      .replace(/^\w+\(|\)$|{.*}/g, (part) => (part.startsWith('{') ? 'y' : ''))
      .split(',')
      .filter(Boolean).length;
  const takesAny = /Called\w*With$/.test(name);
  return REWRITES.find(({ examples }) =>
    examples.some((example) => example.startsWith(`${name}(`) && (takesAny || countIn(example) === count)),
  );
}
