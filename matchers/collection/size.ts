import { lengthOf, type Phrase, phrase } from '../../src/description/phrase';
import { type Outcome, threwWhenRead } from '../../src/matcher/judging/outcome';
import type { MatchContext } from '../../src/matcher/protocol';
import { contentsOf } from '../../src/value/handlers';
import { isIterable } from '../../src/value/items';
import { attempt, isThrown, ownKeys } from '../../src/value/read';
import { brandOf, isRecord } from '../../src/value/type-of';
import { isOfBuiltInClass } from '../look-up';
import { judgeItems, notACollection } from './items';

/**
 * Gives `judge` the size of a string, a collection or a plain object, and the value to show in a message.
 * An iterable that does not know its size is read up to `lastIndex`.
 */
export function judgeSize(
  actual: unknown,
  lastIndex: number,
  context: MatchContext | undefined,
  judge: (size: number, shown: unknown) => Outcome,
): Outcome {
  const size = attempt(() => knownSizeOf(actual));
  if (isThrown(size)) return threwWhenRead(size.error);
  if (size !== undefined) return judge(size, actual);
  if (!isIterable(actual)) return notACollection(actual, 'a collection, string or plain object');
  return judgeItems(
    actual,
    (items) => {
      items.has(lastIndex);
      return judge(items.seen.length, brandOf(actual) === 'Iterator' ? items.seen : actual);
    },
    context,
  );
}

function knownSizeOf(value: unknown): number | undefined {
  if (typeof value === 'string') return value.length;
  if (!isIterable(value)) return isRecord(value) ? ownKeys(value).length : undefined;
  if (isOfBuiltInClass(value, 'Map')) return (value as Map<unknown, unknown>).size;
  const contents = contentsOf(value);
  if (contents.shape === 'sequence') return contents.items.length;
  return contents.shape === 'set' ? contents.items.size : undefined;
}

/** A printed value that is longer than this is laid out over several lines, and its items are hard to count. */
const LONG_TEXT = 100;

/** Puts the size before a long value, where the reader sees it first. A short value keeps the usual words. */
export function withSizeFirst(printed: Phrase, size: number): Phrase | undefined {
  return lengthOf(printed) > LONG_TEXT ? phrase`was of size <${size}>: ${printed}` : undefined;
}
