import { refusal } from './refusal';

/** Marks a factory that makes sense without arguments, and so is easily left without its brackets. */
const BARE = Symbol.for('hamcrest-ts.bare-factory');

/** What to say when a factory gets the wrong number of arguments. */
export interface Advice {
  /** The way to say it of several values. A factory that has one takes no second argument for an index. */
  readonly several?: string;
  /** What follows "needs" when an argument is missing. */
  readonly fewer?: string;
}

/**
 * Makes the public function for a matcher. `call` is how a user writes it, as in `between(min, max, options?)`,
 * which tells how many arguments it takes. The docs show it too.
 */
/* @__NO_SIDE_EFFECTS__ */
export function factory<Make extends (...args: never[]) => unknown>(
  call: string,
  make: Make,
  { several, fewer }: Advice = {},
): Make {
  const [name, ...parameters] = call.match(/[\w.?]+/g) as string[];
  const least = parameters.filter((parameter) => !/[.?]/.test(parameter)).length;
  const most = call.includes('...') ? Infinity : parameters.length;
  const isIndex = indexRecogniser();

  const fitted = (args: never[]): never[] => {
    if (args.length < least) {
      if (!fewer) return args;
      // What the factory itself has to say of its arguments is more to the point.
      make(...args);
      throw refusal(`${name}() needs ${fewer}.`);
    }
    if (isFromMap(args)) return args.slice(0, 1);
    if (!several && (args.slice(most).every((arg) => arg === undefined) || isIndex(args))) return args;
    throw refusal(
      `${name}() takes ${least < most ? 'at most ' : ''}${amount(most)}, but got ${args.length}. ` +
        (several ? `Use ${several}.` : 'Leave out the rest, or join several matchers with allOf(…).'),
    );
  };
  const checked = (...args: never[]): unknown =>
    args.length < least || args.length > most ? make(...fitted(args)) : make(...args);

  return Object.defineProperties(checked, {
    name: { value: name },
    length: { value: least },
    [BARE]: { value: least === 0 && most < Infinity },
  }) as Make;
}

/** Refuses `hasItem(isNull)`, which would look for the factory itself. Other functions are values like any other. */
export function refuseUncalled(value: unknown): void {
  if (typeof value !== 'function' || !isBare(value)) return;
  throw refusal(
    `${value.name} is a factory that was not called. Write ${value.name}(), or sameInstance(…) if you mean the function.`,
  );
}

function isBare(value: object): boolean {
  try {
    return Object.getOwnPropertyDescriptor(value, BARE)?.value === true;
  } catch {
    // A revoked proxy is no factory.
    return false;
  }
}

/** Whether these are the item, key and collection that `list.map(factory)` passes, or a library's `map` does. */
function isFromMap(args: readonly unknown[]): boolean {
  const [item, key, collection] = args;
  if (args.length !== 3 || typeof collection !== 'object' || collection === null) return false;
  const source = collection as Record<PropertyKey, unknown> & { get?: (key: unknown) => unknown };
  if (typeof source.get === 'function' && Object.is(source.get(key), item)) return true;
  return (
    (typeof key === 'number' || typeof key === 'string') && key in source && Object.is(source[key], item)
  );
}

/**
 * Tells the item and index that `Array.from(list, factory)` passes from a surplus number, as in `equalTo(3.14, 2)`.
 * They differ only in that indexes count up from 0.
 */
function indexRecogniser(): (args: readonly unknown[]) => boolean {
  let next = 0;
  return ([, index, ...rest]) => {
    if (rest.length > 0 || !Number.isInteger(index) || (index as number) < 0) return false;
    if (index === next) next++;
    return (index as number) < next;
  };
}

function amount(count: number): string {
  return ['no arguments', 'one argument'][count] ?? `${count} arguments`;
}
