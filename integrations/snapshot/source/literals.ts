// Tells the code that the command may change from the code that is the user's own.
import type * as B from '@babel/types';
import { nameOf } from './parse';

/** Code of a kind that the command writes. The parts of a list or an object may still be the user's. */
export type Literal =
  | { readonly type: 'string'; readonly text: string }
  | { readonly type: 'number' | 'date' | 'other' }
  | { readonly type: 'array' | 'set' | 'map'; readonly array?: B.ArrayExpression }
  | FieldsLiteral;

export interface FieldsLiteral {
  readonly type: 'object' | 'error';
  /** The object itself, or the one that `Object.assign` adds to an error. */
  readonly object?: B.ObjectExpression;
  /** The fields that an error's constructor gets. */
  readonly args?: ReadonlyMap<string, B.Node>;
}

const ERROR_CLASS = /^(Aggregate|Eval|Range|Reference|Syntax|Type|URI)?Error$/;
const OTHER_CLASS = /^(URL|RegExp|(Big)?(Uint|Int|Float)\d+(Clamped)?Array)$/;

/** The expression inside any brackets, `as const` or `satisfies`. */
export function unwrapped(node: B.Node): B.Node {
  const isWrapper = /^(Parenthesized|TS(As|Satisfies|NonNull))Expression$/.test(node.type);
  return isWrapper ? unwrapped((node as B.ParenthesizedExpression).expression) : node;
}

export function literalOf(wrapped: B.Node): Literal | undefined {
  const node = unwrapped(wrapped);
  switch (node.type) {
    case 'StringLiteral':
      return { type: 'string', text: node.value };
    case 'TemplateLiteral':
      return node.expressions.length === 0
        ? { type: 'string', text: node.quasis[0].value.cooked ?? '' }
        : undefined;
    case 'NumericLiteral':
      return { type: 'number' };
    case 'BigIntLiteral':
    case 'BooleanLiteral':
    case 'NullLiteral':
    case 'RegExpLiteral':
      return { type: 'other' };
    case 'Identifier':
      return /^(NaN|Infinity)$/.test(node.name)
        ? { type: 'number' }
        : node.name === 'undefined'
          ? { type: 'other' }
          : undefined;
    case 'UnaryExpression':
      return node.operator === '-' ? literalOf(node.argument) : undefined;
    case 'ArrayExpression':
      return { type: 'array', array: node };
    case 'ObjectExpression':
      return { type: 'object', object: node };
    case 'MemberExpression':
      return nameOf(node.property, node.computed) === 'buffer' && node.object.type === 'NewExpression'
        ? literalOf(node.object)
        : undefined;
    case 'NewExpression':
      return node.callee.type === 'Identifier' ? constructed(node.callee.name, node.arguments) : undefined;
    case 'CallExpression':
      return returned(node);
    default:
      return undefined;
  }
}

function constructed(className: string, args: readonly B.Node[]): Literal | undefined {
  if (className === 'Set' || className === 'Map') {
    const array = args.length === 1 ? unwrapped(args[0]) : undefined;
    const type = className === 'Set' ? 'set' : 'map';
    return args.length === 0 ? { type } : array?.type === 'ArrayExpression' ? { type, array } : undefined;
  }
  if (ERROR_CLASS.test(className)) return errorLiteral(className, args);
  // `new Date()` is the time of the run.
  if (args.length === 0 || args.some((arg) => usersPartIn(arg))) return undefined;
  return className === 'Date'
    ? { type: 'date' }
    : OTHER_CLASS.test(className)
      ? { type: 'other' }
      : undefined;
}

function errorLiteral(className: string, given: readonly B.Node[]): FieldsLiteral | undefined {
  const keys = className === 'AggregateError' ? ['errors', 'message'] : ['message'];
  const args = new Map(given.slice(0, keys.length).map((arg, index) => [keys[index], arg]));
  if (given.length > keys.length) {
    const options = given[keys.length];
    const cause =
      options.type === 'ObjectExpression' && options.properties.length === 1 && propertyOf(options, 'cause');
    if (!cause || given.length > keys.length + 1) return undefined;
    args.set('cause', cause.value);
  }
  return given.some(({ type }) => type === 'SpreadElement') ? undefined : { type: 'error', args };
}

function returned({ callee, arguments: args }: B.CallExpression): Literal | undefined {
  if (callee.type !== 'MemberExpression' || callee.object.type !== 'Identifier') return undefined;
  const name = `${callee.object.name}.${nameOf(callee.property, callee.computed)}`;
  if (name === 'Buffer.from' || name === 'Symbol.for') {
    return args.some((arg) => usersPartIn(arg)) ? undefined : { type: 'other' };
  }
  if (name !== 'Object.assign' || args.length !== 2 || args[1].type !== 'ObjectExpression') return undefined;
  const error = literalOf(args[0]);
  return error?.type === 'error' && !error.object ? { ...error, object: args[1] } : undefined;
}

/** The key of a property. A spread, a method, a computed key and a prototype have none. */
export function keyOf(property: B.Node): string | undefined {
  if (property.type !== 'ObjectProperty') return undefined;
  const key = nameOf(property.key, property.computed);
  return key === '__proto__' && !property.computed ? undefined : key;
}

/** The property that gives a key its value. There is none if a later spread or computed key could give that value instead. */
export function propertyOf({ properties }: B.ObjectExpression, key: string): B.ObjectProperty | undefined {
  const mayGiveKey = (property: B.Node): boolean =>
    property.type === 'SpreadElement' ||
    (nameOf((property as B.ObjectMember).key, (property as B.ObjectMember).computed) ?? key) === key;
  const last = properties.findLast(mayGiveKey);
  return last && keyOf(last) === key ? (last as B.ObjectProperty) : undefined;
}

/** The first part of some code that is the user's own: a matcher, a variable, a spread, a call, or a template with `${…}`. */
export function usersPartIn(
  node: B.Node,
  isExcused: (part: B.Node) => boolean = () => false,
): B.Node | undefined {
  const literal = literalOf(node);
  if (!literal) return isExcused(node) ? undefined : node;
  for (const part of partsIn(literal)) {
    const found = usersPartIn(part, isExcused);
    if (found) return found;
  }
  return undefined;
}

export function partsIn(literal: Literal): B.Node[] {
  if ('array' in literal) return literal.array?.elements.filter((element) => element !== null) ?? [];
  if (literal.type !== 'object' && literal.type !== 'error') return [];
  const values = literal.object?.properties.map((part) =>
    keyOf(part) === undefined ? part : (part as B.ObjectProperty).value,
  );
  return [...(literal.args?.values() ?? []), ...(values ?? [])];
}
