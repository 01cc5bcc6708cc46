import type * as ES from 'estree';
import {
  deeplyEqual,
  expectedPart,
  type Flags,
  requireNoEqualsMethod,
  requireNoNegativeZero,
  requireSameClasses,
} from './chai-values';
import { kindOf } from './kinds';
import { leave, NO_SURE_MATCHER, WEAKER_NEGATION } from './leave';
import { isText, partsOf, primitiveOf } from './literals';
import {
  all,
  containing,
  identical,
  isErrorClass,
  lengthOrSize,
  messagePart,
  requireSyncFunction,
  strictlyEqual,
  type Subject,
} from './matchers';
import type { Writer } from './writer';

export interface Use {
  readonly flags: Flags;
  readonly subject: Subject;
}

/** How one of Chai's assertions becomes a matcher. The chain adds `not`, so an entry only refuses a negation that is unsafe. */
export interface ChaiWord {
  /** All its spellings. */
  readonly names: string;
  /** The least and the most arguments before the message. A word that is not called has none. */
  readonly arity?: readonly [least: number, most: number];
  /** The name of a factory that says the negation more plainly. */
  readonly opposite?: string;
  /** Chains for the migration guide. */
  readonly examples: readonly string[];
  matcher(write: Writer, args: readonly ES.Node[], use: Use): string;
}

const state = (name: string, factory: string, opposite?: string): ChaiWord => ({
  names: name,
  opposite,
  examples: [name === 'exist' ? 'to.exist' : `to.be.${name}`],
  matcher: (write) => write.call(factory),
});

const renamed = (names: string, factory: string, example: string, count = 1): ChaiWord => ({
  names,
  arity: [count, count],
  examples: [example],
  matcher: (write, args) => write.call(factory, ...args),
});

/** Chai compares numbers and dates, but these matchers would compare strings too. After `lengthOf`, it compares a length. */
const ordering = (names: string, factory: string, example: string, count = 1): ChaiWord => ({
  ...renamed(names, factory, example, count),
  matcher(write, args, { flags, subject }) {
    const matcher = write.call(factory, ...args);
    if (flags.has('length')) return lengthOrSize(write, matcher, subject, flags.has('not'));
    const kinds = [subject.kind, ...args.map((arg) => kindOf(write.code, arg))];
    if (kinds.some((kind) => kind === 'number' || kind === 'instance')) return matcher;
    return flags.has('not')
      ? leave(NO_SURE_MATCHER)
      : all(write, [write.call('not', write.call('isString')), matcher]);
  },
});

function eql(write: Writer, [y]: readonly ES.Node[], { flags, subject }: Use): string {
  if (primitiveOf(y)) return identical(write, y, subject);
  if (flags.has('not')) leave(WEAKER_NEGATION);
  requireSameClasses(write, subject, y);
  return deeplyEqual(write, y);
}

const TYPE_FACTORIES = 'String Number BigInt Boolean Symbol Function Array Date Null Undefined'.split(' ');
const TYPE_CLASSES = 'Error RegExp Map Set Promise'.split(' ');

function ofType(write: Writer, [name]: readonly ES.Node[]): string {
  const wanted = String(primitiveOf(name)?.value).toLowerCase();
  const [factory, type] = [TYPE_FACTORIES, TYPE_CLASSES].map((names) =>
    names.find((one) => one.toLowerCase() === wanted),
  );
  if (!isText(name)) leave(NO_SURE_MATCHER);
  if (factory) return write.call(`is${factory}`);
  if (type) return write.call('instanceOf', type);
  if (wanted !== 'object') leave(`the type ${wanted} has no matcher here`);
  // `isObject` would accept an array, a date or an error too.
  const test = `(value) => Object.prototype.toString.call(value) === ${write.quoted('[object Object]')}`;
  return write.call('satisfies', write.quoted('an object'), test);
}

function include(write: Writer, [y]: readonly ES.Node[], use: Use): string {
  const { flags, subject } = use;
  const isList = subject.kind === 'array' || subject.kind === 'set';
  if (flags.has('own') || flags.has('nested')) leave('.own.include and .nested.include have no matcher here');
  // In a Map, Chai looks among the values. Under `deep`, the sign of 0 counts.
  if ((flags.has('not') && !subject.kind) || (flags.has('deep') && primitiveOf(y)?.value === 0)) {
    leave(NO_SURE_MATCHER);
  }
  if (primitiveOf(y) || (!flags.has('deep') && (isList || y.type !== 'ObjectExpression'))) {
    return containing(write, y, subject, flags.has('not'));
  }
  if (flags.has('not')) leave(WEAKER_NEGATION);
  if (flags.has('deep')) requireSameClasses(write, { ...subject, kind: undefined }, y);
  if (isList) return write.call('hasItem', deeplyEqual(write, y));
  const parts = partsOf(y);
  const listsItsKeys =
    y.type === 'ObjectExpression' && parts.length > 0 && parts.every(({ type }) => type !== 'SpreadElement');
  const mayBeList = subject.kind !== 'object' && subject.kind !== 'instance';
  if (
    !listsItsKeys ||
    (mayBeList && (subject.kind || /\b(length|size|\d+)['"]?:/.test(write.code.getText(y))))
  ) {
    leave(NO_SURE_MATCHER);
  }
  // Without `deep`, a literal could never be found in a list, so the subject is an object.
  if (flags.has('deep') && !subject.kind) {
    leave('the value may be an object or a list: write hasProperties({ … }) or hasItem(equalTo({ … }))');
  }
  return write.call(
    'hasProperties',
    write.edited(y, (part) => expectedPart(write, part, flags)),
  );
}

function keys(write: Writer, args: readonly ES.Node[], { flags, subject }: Use): string {
  const names = args.length === 1 && args[0].type === 'ArrayExpression' ? partsOf(args[0]) : args;
  const distinct = new Set(names.map((name) => primitiveOf(name)?.value));
  if (names.length === 0 || distinct.size < names.length || !names.every(isText) || subject.kind === 'set') {
    leave(NO_SURE_MATCHER);
  }
  const isExact = !flags.has('any') && !flags.has('include');
  if (flags.has('not') || subject.kind === 'map') {
    if (isExact || (subject.kind !== 'map' && subject.kind !== 'object')) leave(NO_SURE_MATCHER);
    const each = names.map((name) => write.call('hasKey', name));
    return flags.has('any') && each.length > 1 ? write.call('anyOf', ...each) : all(write, each);
  }
  const matcher = flags.has('any')
    ? write.call('hasItem', write.call('anyOf', ...names))
    : write.call(isExact ? 'containsInAnyOrder' : 'hasItems', ...names);
  return write.call('having', write.quoted('keys'), 'Object.keys', matcher);
}

function members(write: Writer, [y]: readonly ES.Node[], use: Use): string {
  const { flags, subject } = use;
  const isDeep = flags.has('deep');
  if (isDeep && flags.has('not')) leave(WEAKER_NEGATION);
  if (isDeep) requireSameClasses(write, subject, y);
  const inOrder = flags.has('include') ? 'startsWithItems' : 'containsExactly';
  const inAnyOrder = flags.has('include') ? 'hasItems' : 'containsInAnyOrder';
  const factory = flags.has('ordered') ? inOrder : inAnyOrder;
  const isListed =
    y.type === 'ArrayExpression' && y.elements.every((item) => item && item.type !== 'SpreadElement');
  if (isListed && (y.elements.length > 0 || !flags.has('include'))) {
    return write.call(factory, ...partsOf(y).map((item) => expectedPart(write, item, flags)));
  }
  // `hasItems` refuses an empty list.
  if (flags.has('include')) leave('the list of members may be empty');
  if (isDeep) requireNoEqualsMethod(write);
  if (isDeep) requireNoNegativeZero(write, y);
  const each = write.call(isDeep ? 'equalTo' : 'strictlyEqualTo', 'item');
  return write.call(factory, `...Array.from(${write.text(y)}, (item) => ${each})`);
}

function throwing(write: Writer, args: readonly ES.Node[], { flags, subject }: Use): string {
  if (args.length > 0 && flags.has('not')) leave(WEAKER_NEGATION);
  return write.call('throws', ...thrownArguments(write, args, subject));
}

/** The class and the message for `throws` or `assertThrows`, from the arguments of Chai's `throw`. */
export function thrownArguments(write: Writer, args: readonly ES.Node[], subject: Subject): string[] {
  requireSyncFunction(write, subject);
  if (args.length === 0) return [];
  const hasClass = isErrorClass(write, args[0]);
  if (!hasClass && args.length > 1) leave(NO_SURE_MATCHER);
  const message = args.slice(hasClass ? 1 : 0).map((text) => messagePart(write, text));
  return [hasClass ? write.text(args[0]) : write.call('anything'), ...message];
}

/** `property` is not here, because it changes the subject of the rest of the chain. */
export const CHAI_WORDS: readonly ChaiWord[] = [
  {
    names: 'equal equals eq',
    arity: [1, 1],
    examples: ['to.equal(3)', 'to.equal(y)', 'to.deep.equal({ id: 1 })'],
    matcher: (write, args, use) =>
      use.flags.has('deep') ? eql(write, args, use) : strictlyEqual(write, args[0]),
  },
  { names: 'eql eqls', arity: [1, 1], examples: ['to.eql(y)'], matcher: eql },
  state('true', 'isTrue'),
  state('false', 'isFalse'),
  state('null', 'isNull'),
  state('undefined', 'isUndefined', 'isDefined'),
  state('ok', 'truthy', 'falsy'),
  { ...state('exist', 'notNullValue', 'nullValue'), names: 'exist exists' },
  {
    ...state('finite', 'isFiniteNumber'),
    matcher: (write, _, { flags }) =>
      flags.has('not') ? leave(NO_SURE_MATCHER) : write.call('isFiniteNumber'),
  },
  { ...state('NaN', 'notANumber'), matcher: (write) => write.call('sameInstance', 'NaN') },
  {
    ...state('empty', 'isEmpty'),
    matcher: (write, _, { subject }) =>
      subject.kind === 'instance' ? leave('isEmpty cannot judge an instance') : write.call('isEmpty'),
  },
  { names: 'a an', arity: [1, 1], examples: ["to.be.a('string')", "to.be.an('error')"], matcher: ofType },
  renamed('instanceof instanceOf', 'instanceOf', 'to.be.instanceOf(Date)'),
  renamed('match matches', 'matchesPattern', 'to.match(/y/)'),
  renamed('string', 'containsString', "to.have.string('y')"),
  renamed('closeTo approximately', 'closeTo', 'to.be.closeTo(3, 0.5)', 2),
  ordering('above gt greaterThan', 'greaterThan', 'to.be.above(3)'),
  ordering('least gte greaterThanOrEqual', 'greaterThanOrEqualTo', 'to.be.at.least(3)'),
  ordering('below lt lessThan', 'lessThan', 'to.be.below(3)'),
  ordering('most lte lessThanOrEqual', 'lessThanOrEqualTo', 'to.be.at.most(3)'),
  ordering('within', 'between', 'to.be.within(1, 3)', 2),
  {
    names: 'length lengthOf',
    arity: [1, 1],
    examples: ['to.have.lengthOf(3)', 'to.have.lengthOf.above(3)'],
    matcher: (write, [n], { flags, subject }) =>
      lengthOrSize(write, write.text(n), subject, flags.has('not')),
  },
  {
    names: 'include includes contain contains',
    arity: [1, 1],
    examples: ['to.include(3)', 'to.include({ id: 1 })'],
    matcher: include,
  },
  {
    names: 'keys key',
    arity: [1, Infinity],
    examples: ["to.have.keys('a', 'b')", "to.include.keys('a')"],
    matcher: keys,
  },
  {
    names: 'members',
    arity: [1, 1],
    examples: ['to.have.members([1, 2])', 'to.include.members([1])', 'to.have.ordered.members([1, 2])'],
    matcher: members,
  },
  {
    names: 'oneOf',
    arity: [1, 1],
    examples: ['to.be.oneOf([1, 2])'],
    matcher(write, [y], { flags }) {
      const isListed = y.type === 'ArrayExpression' && y.elements.length > 0 && partsOf(y).every(primitiveOf);
      return isListed && !flags.has('include') && !flags.has('deep')
        ? write.call('inArray', y)
        : leave(NO_SURE_MATCHER);
    },
  },
  {
    names: 'throw throws Throw',
    arity: [0, 2],
    examples: ['to.throw()', "to.throw(RangeError, 'y')", 'to.throw(/y/)'],
    matcher: throwing,
  },
];
