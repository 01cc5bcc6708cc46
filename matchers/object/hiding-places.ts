import { typeName } from '../../src/description/printing/type-name';
import { REPLY } from '../../src/shared/reply-key';
import { childrenOf } from '../../src/value/children';
import { contentsOf } from '../../src/value/handlers';
import { isIterable } from '../../src/value/items';
import { conversionsOf } from '../../src/value/members';
import { privateMembersOf } from '../../src/value/private-members';
import { hasMethod, isThenable } from '../../src/value/probe';
import { recordsOf } from '../../src/value/spy-records';
import { isStream } from '../../src/value/streams';
import { brandOf } from '../../src/value/type-of';

/** A part in which a match could be, although a search cannot see it. */
export interface HidingPlace {
  /** What the part is, as words that follow "was". */
  readonly noun: string;
  /** How to look inside it. */
  readonly fix: string;
}

const READ_THE_BODY = 'await its text() or json(), and search that.';

/** Why a search cannot see all that an object or a function holds, if that is so. */
export function hidingPlaceIn(value: object): HidingPlace | undefined {
  const brand = brandOf(value);
  if (brand === 'Function') {
    return (
      recordsOf(value) && { noun: 'a spy', fix: 'write hasCalls(containsAnywhere(…)) to search its calls.' }
    );
  }
  if (brand === 'Response' || REPLY in value) {
    return {
      noun: 'a response',
      fix: 'put containsAnywhere(…) inside hasJsonBody, or use hasBody or hasHeader.',
    };
  }
  if (isThenable(value)) return { noun: 'a promise', fix: 'await it, and search its value.' };
  if (isStream(value)) return { noun: 'a stream', fix: 'use streamThat to search its items.' };
  if (isBytes(value)) return { noun: 'bytes', fix: 'decode them, and search the text.' };
  if (brand === 'Node') return { noun: 'a DOM node', fix: 'search its outerHTML.' };
  if (brand === 'Iterator') return { noun: 'an iterator', fix: 'spread it into an array.' };
  if (brand === 'Object' || brand === 'Array' || brand === 'Intl') return undefined;
  const contents = brand !== 'Instance' && contentsOf(value);
  if (contents ? contents.shape !== 'opaque' || contents.rest !== 'unknown' : !showsNothing(value)) {
    return undefined;
  }
  const fix = hasMethod(value, 'text') ? READ_THE_BODY : 'take it out of the value, or search what it holds.';
  return { noun: typeName(value), fix };
}

export function isBytes(value: object): boolean {
  const brand = brandOf(value);
  if (brand === 'TypedArray') return (value as Uint8Array).BYTES_PER_ELEMENT === 1;
  return brand === 'ArrayBuffer' || brand === 'SharedArrayBuffer' || brand === 'DataView';
}

/** Whether an instance has private members, and nothing that shows them. */
function showsNothing(instance: object): boolean {
  return (
    privateMembersOf(instance) !== 'none' &&
    conversionsOf(instance).length === 0 &&
    !isIterable(instance) &&
    childrenOf(instance).next().done === true
  );
}
