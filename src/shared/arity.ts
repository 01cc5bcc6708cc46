import { refusal } from './refusal';

/** What to say when a factory gets the wrong number of arguments. */
export interface Advice {
  /** The way to say it of several values. A factory that has one takes no second argument for an index. */
  readonly several?: string;
  /** A sentence on what a surplus argument may have been meant for. */
  readonly more?: string;
  /** What follows "needs" when an argument is missing. */
  readonly fewer?: string;
}

/** How many arguments a factory takes, and what becomes of any other number. */
export class Arity {
  readonly least: number;
  readonly most: number;
  readonly #name: string;
  /** One more than the highest index that `Array.from` has passed. */
  #indexes = 0;

  constructor(
    private readonly call: string,
    private readonly advice: Advice = {},
  ) {
    const [name, ...parameters] = call.match(/[\w?]+/g) as string[];
    this.#name = name;
    this.least = parameters.filter((parameter) => !parameter.endsWith('?')).length;
    this.most = parameters.length;
  }

  tooFew(): Error {
    const { fewer = `${amount(this.least)}: ${this.call}. If you mean undefined, pass it` } = this.advice;
    return refusal(`${this.#name}() needs ${fewer}.`);
  }

  /** Drops what `map` or `Array.from` added, and refuses any other surplus, which would be dropped in silence. */
  withoutSurplus<T>(...args: T[]): T[] {
    if (isFromMap(args)) return args.slice(0, 1);
    const { several, more = 'Leave out the rest, or join several matchers with allOf(…).' } = this.advice;
    const isHarmless = args.slice(this.most).every((arg) => arg === undefined) || this.#isFromArrayFrom(args);
    if (isHarmless && !several) return args;
    const limit = `${this.least < this.most ? 'at most ' : ''}${amount(this.most)}`;
    throw refusal(
      `${this.#name}() takes ${limit}, but got ${args.length}. ${several ? `Use ${several}.` : more}`,
    );
  }

  /** Its item and index differ from `equalTo(3.14, 2)` only in that indexes count up from 0. */
  #isFromArrayFrom([, index, ...rest]: readonly unknown[]): boolean {
    if (rest.length > 0 || typeof index !== 'number' || index >>> 0 !== index) return false;
    if (index === this.#indexes) this.#indexes++;
    return index < this.#indexes;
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

function amount(count: number): string {
  return ['no arguments', 'one argument'][count] ?? `${count} arguments`;
}
