import { contentsOf } from '../../value/handlers';
import { attempt, isArray, isThrown, ownKeys, read, readItem } from '../../value/read';
import { isRecord } from '../../value/type-of';
import { keyOfStep, type Step } from '../findings/path';
import { type Phrase, textOf } from '../phrase';
import { fieldPhrase, keyPhrase, literal } from '../printing/printer';
import { windowWidth } from '../settings';

/** The parts of an object by position, as an editor's diff lists them. */
export interface Listing {
  readonly isSequence: boolean;
  readonly count: number;
  /** The key of a part with its colon or arrow. An item has none. */
  labelAt(index: number): string;
  printAt(index: number, width: number): Phrase;
  /** The position of the part that a step leads to. */
  indexOf(step: Step): number | undefined;
}

/** With a pattern, only the parts that the pattern names are listed. The rest was not compared, and may be secret. */
export function listingOf(object: object, pattern: object | undefined): Listing {
  const listing = attempt(() => (pattern && patternListing(object, pattern)) ?? contentsListing(object));
  return isThrown(listing) ? fieldListing([], () => '') : listing;
}

function patternListing(object: object, pattern: object): Listing | undefined {
  // A nested pattern that matched stands for the part of the actual value that it names.
  const printPart = (key: PropertyKey, width: number): Phrase => {
    const wanted = read(pattern, key);
    return literal(isRecord(wanted) || isArray(wanted) ? wanted : read(object, key), width);
  };
  if (isArray(pattern) && isArray(object)) {
    return { ...itemListing(object, true), printAt: printPart };
  }
  if (!isRecord(pattern)) return undefined;
  const sharedKeys = ownKeys(pattern).filter((key) => key in object);
  return fieldListing(sharedKeys, printPart);
}

function contentsListing(object: object): Listing {
  const contents = contentsOf(object);
  switch (contents.shape) {
    case 'sequence':
      return itemListing(contents.items, true);
    case 'set':
      return itemListing([...contents.items], false);
    case 'map': {
      const entries = [...contents.entries];
      const indexes = new Map(entries.map(([key], index) => [key, index]));
      return {
        isSequence: false,
        count: entries.length,
        labelAt: (index) => `${textOf(literal(entries[index][0], windowWidth()))} => `,
        printAt: (index, width) => literal(entries[index][1], width),
        indexOf: (step) => indexes.get(keyOfStep(step)),
      };
    }
    default: {
      // An opaque object, such as a Response, shows only what differs. The rest may be secret.
      const keys = contents.shape === 'fields' ? contents.keys.filter((key) => key in object) : [];
      return fieldListing(keys, (key, width) => fieldPhrase(object, key, width));
    }
  }
}

function fieldListing(
  keys: readonly PropertyKey[],
  printPart: (key: PropertyKey, width: number) => Phrase,
): Listing {
  return {
    isSequence: false,
    count: keys.length,
    labelAt: (index) => `${textOf(keyPhrase(keys[index], windowWidth()))}: `,
    printAt: (index, width) => printPart(keys[index], width),
    indexOf: (step) => {
      const index = keys.indexOf(keyOfStep(step) as PropertyKey);
      return index < 0 ? undefined : index;
    },
  };
}

function itemListing(items: ArrayLike<unknown>, isSequence: boolean): Listing {
  return {
    isSequence,
    count: items.length,
    labelAt: () => '',
    printAt: (index, width) => literal(readItem(items, index), width),
    indexOf: () => undefined,
  };
}
