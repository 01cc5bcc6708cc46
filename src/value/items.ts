import { refusal } from '../shared/refusal';
import { sourceOf } from './classes';
import { followsProtocol, peek } from './probe';
import { caught, isArray, read, type Thrown } from './read';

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
  /** Closes an iterator that was opened for this reader alone, as a `for…of` loop that is left would. */
  close?(): void;
}

// A source that can be read only once gives the same iterator again, so its earlier items are found here.
const remembered = new WeakMap<object, ItemReader & { resume(): void }>();

export function isIterable(value: unknown): value is Iterable<unknown> {
  return followsProtocol(value, Symbol.iterator);
}

export function readerOf(source: Iterable<unknown>): ItemReader {
  if (isArray(source) || isLongTypedArray(source)) {
    return { list: source, reach: (index) => index < source.length };
  }
  const iterator = source[Symbol.iterator]();
  const known = remembered.get(iterator);
  known?.resume();
  return known ?? remember(iterator, source);
}

/** A copy of it might fill the heap. A shorter one is copied, so that a message shows its items as a plain list. */
function isLongTypedArray(source: object): source is readonly unknown[] {
  return ArrayBuffer.isView(source) && (source as Uint8Array).length > MAX_ITEMS;
}

export function allItems(source: Iterable<unknown>): readonly unknown[] {
  const items = readerOf(source);
  items.reach(Infinity);
  if (items.failure) throw items.failure.error;
  return items.list;
}

function remember(iterator: Iterator<unknown>, source: Iterable<unknown>): ItemReader {
  const size = peek(source, 'size') ?? peek(source, 'length');
  const limit = Number.isSafeInteger(size) ? Math.max(size as number, MAX_ITEMS) : MAX_ITEMS;
  let [done, wasClosed, isCutShort] = [false, false, false];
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
      if (isCutShort && index >= items.list.length) {
        throw refusal(
          'This iterable gave an iterator that an earlier assertion has closed. Spread it into an array first.',
        );
      }
      return index < items.list.length;
    },
    close(): void {
      if (done || items.failure || !iterator.return || !isOpenedForOneReader(iterator, source)) return;
      done = wasClosed = true;
      iterator.return();
    },
    // A collection may be its own iterator and rewind itself. It then has items again after its end.
    resume(): void {
      const next = done ? iterator.next() : undefined;
      if (next && !next.done) [done, wasClosed, items.list] = [false, false, [next.value]];
      isCutShort = wasClosed;
    },
  };
  remembered.set(iterator, items);
  return items;
}

/** The end of a method that returns a new object, or the result of a plain call. */
const RETURNS_NEW = /(return|=>)\s*((new\s+)?[\w$.#]+\([^=]*\)|\(\{[^]*|(?<=return\s*)\{[^]*)[\s;}]*$/;

/**
 * A source may be a generator, or may give everyone the same generator, as `() => shared` does. That one belongs to the test, and stays
 * open. Asking the source for a second iterator would tell for sure, but may open a second cursor, so its method is read instead.
 */
function isOpenedForOneReader(iterator: Iterator<unknown>, source: Iterable<unknown>): boolean {
  if ((iterator as object) === source) return false;
  if (!isIterable(iterator)) return true;
  const method = peek(source, Symbol.iterator);
  return read(method, Symbol.toStringTag) === 'GeneratorFunction' || RETURNS_NEW.test(sourceOf(method));
}
