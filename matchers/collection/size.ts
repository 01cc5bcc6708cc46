import { choice, lengthOf, type Phrase, phrase } from '../../src/description/phrase';
import { cutToLine } from '../../src/description/printing/one-line';
import { showActual } from '../../src/description/printing/print';
import { settings, windowWidth } from '../../src/description/settings';
import { listingOf } from '../../src/description/sides/listing';
import { indexes } from '../../src/equality/explaining/align';
import { itemLines, takesLines, withRest } from '../../src/matcher/item-lines';
import { type Outcome, threwWhenRead } from '../../src/matcher/judging/outcome';
import type { MatchContext } from '../../src/matcher/protocol';
import { printableTextOf } from '../../src/value/bytes-as-text';
import { contentsOf, handlersOf } from '../../src/value/handlers';
import { isIterable } from '../../src/value/items';
import { attempt, isObjectLike, isThrown, ownKeys } from '../../src/value/read';
import { brandOf, isRecord } from '../../src/value/type-of';
import { isOfBuiltInClass } from '../look-up';
import { judgeItems, notACollection } from './items';

export interface Sized {
  readonly size: number;
  /** The value to show in a message. */
  readonly shown: unknown;
  /** Gives all the items, if the value is a list of them and they are known. */
  readonly items?: () => ArrayLike<unknown>;
}

/**
 * Gives `judge` the size of a string, a collection or a plain object. An iterable that does not know its size is read up to
 * `lastIndex`.
 */
export function judgeSize(
  actual: unknown,
  lastIndex: number,
  context: MatchContext | undefined,
  judge: (sized: Sized) => Outcome,
): Outcome {
  const sized = attempt(() => knownSizeOf(actual));
  if (isThrown(sized)) return threwWhenRead(sized.error);
  if (sized) return judge(sized);
  if (!isIterable(actual)) return notACollection(actual, 'a collection, string or plain object');
  return judgeItems(
    actual,
    (items) => {
      const isAllRead = !items.has(lastIndex);
      const { seen } = items;
      const shown = brandOf(actual) === 'Iterator' ? seen : actual;
      return judge({ size: seen.length, shown, items: isAllRead ? () => seen : undefined });
    },
    context,
  );
}

function knownSizeOf(shown: unknown): Sized | undefined {
  if (typeof shown === 'string') return { size: shown.length, shown };
  if (!isIterable(shown)) return isRecord(shown) ? { size: ownKeys(shown).length, shown } : undefined;
  if (isOfBuiltInClass(shown, 'Map')) return { size: (shown as Map<unknown, unknown>).size, shown };
  const contents = contentsOf(shown);
  if (contents.shape === 'sequence') {
    return { size: contents.items.length, shown, items: () => contents.items };
  }
  return contents.shape === 'set'
    ? { size: contents.items.size, shown, items: () => [...contents.items] }
    : undefined;
}

/** A printed value that is longer than this is hard to count. */
const LONG_TEXT = 100;

/** Puts the size before a long value, where the reader sees it first. A short value keeps the usual words. */
export function withSizeFirst(printed: Phrase, size: number): Phrase | undefined {
  return lengthOf(printed) > LONG_TEXT ? phrase`was of size <${size}>: ${printed}` : undefined;
}

/** The `plain` words for a value of the wrong size. If the value is long, a message gives each of its items one line instead. */
export function withLinePerItem(plain: Phrase, { size, shown, items }: Sized, printed: Phrase): Phrase {
  const lines = takesLines(printed) ? linesOf(shown, items) : undefined;
  return lines ? choice(plain, phrase`was of size <${size}>:${lines}`) : plain;
}

/** Text has none, and neither has a value that a handler prints in its own way. */
function linesOf(value: unknown, items: Sized['items']): Phrase | undefined {
  if (!isObjectLike(value) || handlersOf(value).some(({ givenTo }) => givenTo)) return undefined;
  if (printableTextOf(value)) return undefined;
  if (ArrayBuffer.isView(value)) return phrase` ${cutToLine(showActual(value))}`;
  if (items) return itemLines(items());
  if (!isOfBuiltInClass(value, 'Map') && !isRecord(value)) return undefined;
  const entries = listingOf(value, undefined);
  const lines = indexes(0, Math.min(entries.count, settings.maxDifferences)).map(
    (index) => phrase`${entries.labelAt(index)}${cutToLine(entries.printAt(index, windowWidth()))}`,
  );
  return withRest(lines, entries.count);
}
