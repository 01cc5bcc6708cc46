import { refusal } from './refusal';

/** How a factory is called. The argument check, the docs and the ESLint plugin all read this. */
export interface Signature {
  readonly name: string;
  readonly required?: readonly string[];
  readonly optional?: readonly string[];
  /** The name of the rest parameter, if the factory takes any number of arguments. */
  readonly rest?: string;
  /** Whether a function among its arguments is called or handed on, and so is not a value to be equal to. */
  readonly takesFunction?: boolean;
  /** Whether extra arguments are dropped, because they cannot change what the matcher means. */
  readonly ignoresArguments?: boolean;
  /** Whether a second argument is refused even if it could be an index, because `not(1, 2)` is a likely mistake. */
  readonly refusesIndex?: boolean;
  /** The advice for extra arguments, if the usual advice does not fit. */
  readonly ifTooMany?: string;
  /** The words that follow "needs" when an argument is missing. */
  readonly ifTooFew?: string;
}

export function tooFewArguments({ name, required = [], optional = [], ifTooFew }: Signature): Error {
  const parameters = [...required, ...optional.map((parameter) => `${parameter}?`)].join(', ');
  const usual = `${countInWords(required.length)}: ${name}(${parameters}). If you mean undefined, pass it`;
  return refusal(`${name}() needs ${ifTooFew ?? usual}.`);
}

/** Drops the arguments that `map` or `Array.from` added. Any other extra argument is a mistake, and is refused. */
export function withoutExtraArguments<T>(signature: Signature, args: T[]): T[] {
  // Reject `anything(String)`: it looks like a type check, and checks nothing.
  if (signature.ignoresArguments && (args.length > 1 || typeof args[0] !== 'function')) return [];
  if (comesFromMap(args)) return args.slice(0, 1);
  const { name, required = [], optional = [], refusesIndex, ifTooMany } = signature;
  const most = required.length + optional.length;
  const isHarmless = args.slice(most).every((arg) => arg === undefined) || comesFromArrayFrom(args);
  if (isHarmless && !refusesIndex) return args.slice(0, most);
  const limit = `${optional.length > 0 ? 'at most ' : ''}${countInWords(most)}`;
  const advice = ifTooMany ?? 'Leave out the rest, or join several matchers with allOf(…).';
  throw refusal(`${name}() takes ${limit}, but got ${args.length}. ${advice}`);
}

/** `Array.from(list, factory)` passes an item and its index. */
function comesFromArrayFrom(args: readonly unknown[]): boolean {
  return args.length === 2 && Number.isInteger(args[1]) && (args[1] as number) >= 0;
}

/** `list.map(factory)` passes an item, its key and the collection. So does the `map` of most libraries. */
function comesFromMap(args: readonly unknown[]): boolean {
  const [item, key, collection] = args;
  if (args.length !== 3 || typeof collection !== 'object' || collection === null) return false;
  const source = collection as Record<PropertyKey, unknown> & { get?: (key: unknown) => unknown };
  if (typeof source.get === 'function' && Object.is(source.get(key), item)) return true;
  return (
    (typeof key === 'number' || typeof key === 'string') && key in source && Object.is(source[key], item)
  );
}

function countInWords(count: number): string {
  return ['no arguments', 'one argument'][count] ?? `${count} arguments`;
}
