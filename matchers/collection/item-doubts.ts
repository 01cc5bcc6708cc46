import { phrase } from '../../src/description/phrase';
import { showActual } from '../../src/description/printing/print';
import { MATCH } from '../../src/equality/verdict';
import { SECOND_READING } from '../../src/matcher/judging/doubts';
import { evaluate } from '../../src/matcher/judging/evaluate';
import type { Matcher } from '../../src/matcher/matcher';
import { Trait, traitsOf } from '../../src/matcher/protocol';
import { falseIfThrows } from '../../src/shared/call';
import type { Doubt, DoubtFinder } from '../../src/shared/doubts';
import { isArray } from '../../src/value/read';
import { brandOf } from '../../src/value/type-of';
import type { Items } from './items';

/** The second readings of a search for one item that found none. `matcher` was made from `expected`. */
export function doubtAboutItems(items: Items, expected: unknown, matcher: Matcher): DoubtFinder {
  return () => {
    const { spyCalls } = items.context;
    if (items.collection === spyCalls) return doubtAboutArgument(spyCalls, matcher);
    return typeof expected === 'string' && isArray(items.collection)
      ? doubtAboutChunks(items.collection, expected)
      : undefined;
  };
}

/** Under `hasCalls`, an item is a whole call, but `hasItem` may have been meant to find an argument. */
function doubtAboutArgument(calls: readonly (readonly unknown[])[], matcher: Matcher): Doubt | undefined {
  if (traitsOf(matcher) & Trait.SaysWhole) return undefined;
  const isWanted = (argument: unknown): boolean =>
    falseIfThrows(() => evaluate(matcher, argument, SECOND_READING).verdict === MATCH);
  const call = calls.find((args) => args.some(isWanted));
  return (
    call && {
      because: () =>
        phrase`one of the arguments ${showActual(call)} matches, though the call as a whole does not`,
      advice:
        'each item is a whole call. For an argument, write hasCalls(hasItem(hasItem(…))). To mean a whole call, write hasCalls(hasItem(equalTo(…))).',
    }
  );
}

/** A stream without an encoding gives bytes, which no string equals. */
function doubtAboutChunks(chunks: readonly unknown[], text: string): Doubt | undefined {
  const index = chunks.findIndex((chunk) => isBytesOf(chunk, text));
  if (index < 0) return undefined;
  return {
    because: () => phrase`the item [${index}] is the bytes of ${showActual(text)}`,
    advice:
      "a string does not equal its bytes. Give the stream an encoding, as with setEncoding('utf8') or a TextDecoderStream. To mean only a string, write hasItem(equalTo(…)).",
  };
}

function isBytesOf(chunk: unknown, text: string): boolean {
  if (typeof chunk !== 'object' || brandOf(chunk) !== 'TypedArray') return false;
  const bytes = chunk as Uint8Array;
  // A UTF-16 code unit takes one to three bytes.
  if (bytes.BYTES_PER_ELEMENT !== 1 || bytes.length < text.length || bytes.length > 3 * text.length) {
    return false;
  }
  // Jest's jsdom has no TextDecoder.
  const escaped = Array.from(bytes, (byte) => `%${byte.toString(16).padStart(2, '0')}`).join('');
  return falseIfThrows(() => decodeURIComponent(escaped) === text);
}
