import { refusal } from '../shared/refusal';
import { followsProtocol, peek } from './probe';
import { caught, isArray, type Thrown } from './read';

export const MAX_ITEMS = 1_000_000;

export function tooManyItems(): Error {
  return refusal('An iterable gave over 1,000,000 items. Pass a part of it as an array.', RangeError);
}

/** The items of a collection, read as far as they are asked for. */
export interface ItemReader {
  /** The items that were read so far. */
  readonly list: readonly unknown[];
  /** What the source threw, which ended the reading. */
  readonly failure?: Thrown;
  /** Reads up to this index, and tells whether there is an item at it. */
  reach(index: number): boolean;
}

// A source that can be read only once gives the same iterator again, so its earlier items are found here.
const remembered = new WeakMap<object, ItemReader & { resume(): void }>();

export function isIterable(value: unknown): value is Iterable<unknown> {
  return followsProtocol(value, Symbol.iterator);
}

export function readerOf(source: Iterable<unknown>): ItemReader {
  if (isArray(source)) return { list: source, reach: (index) => index < source.length };
  const iterator = source[Symbol.iterator]();
  const known = remembered.get(iterator);
  known?.resume();
  return known ?? remember(iterator, peek(source, 'size') ?? peek(source, 'length'));
}

export function allItems(source: Iterable<unknown>): readonly unknown[] {
  const items = readerOf(source);
  items.reach(Infinity);
  if (items.failure) throw items.failure.error;
  return items.list;
}

function remember(iterator: Iterator<unknown>, size: unknown): ItemReader {
  const limit = Number.isSafeInteger(size) ? Math.max(size as number, MAX_ITEMS) : MAX_ITEMS;
  let done = false;
  const items = {
    list: [] as unknown[],
    failure: undefined as Thrown | undefined,
    reach(index: number): boolean {
      while (!done && !items.failure && items.list.length <= index) {
        if (items.list.length > limit) throw tooManyItems();
        try {
          const next = iterator.next();
          if (next.done) done = true;
          else items.list.push(next.value);
        } catch (error) {
          items.failure = caught(error);
        }
      }
      return index < items.list.length;
    },
    // A collection may be its own iterator and rewind itself. It then has items again after its end.
    resume(): void {
      const next = done ? iterator.next() : undefined;
      if (next && !next.done) [done, items.list] = [false, [next.value]];
    },
  };
  remembered.set(iterator, items);
  return items;
}
