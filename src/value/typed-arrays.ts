import { nodeModule } from '../shared/node-module';
import { constructorOf, nativeName } from './classes';
import { attempt, getPrototypeOf, isSame, isThrown } from './read';

// A typed array may hold hundreds of megabytes. These functions neither copy it nor list its indexes.

/** Up to this many items, a loop is faster than a call to the host. */
const FEW_ITEMS = 64;

interface Host {
  Buffer?: { compare(one: Uint8Array, other: Uint8Array): number };
}

const { Buffer: hostBuffer } = globalThis as Host;

/** How many items at the start of two lists of one type are the very same. Unlike the items of an array, they can safely be read twice. */
export function countIdenticalItems(one: ArrayLike<unknown>, other: ArrayLike<unknown>): number {
  const length = Math.min(one.length, other.length);
  if (hostBuffer && length > FEW_ITEMS && ArrayBuffer.isView(one) && ArrayBuffer.isView(other)) {
    if (hostBuffer.compare(bytesIn(one), bytesIn(other)) === 0) return length;
  }
  let count = 0;
  while (count < length && isSame(one[count], other[count])) count++;
  return count;
}

function bytesIn({ buffer, byteOffset, byteLength }: ArrayBufferView): Uint8Array {
  return new Uint8Array(buffer, byteOffset, byteLength);
}

/**
 * Whether fields were added to a typed array, if the host can tell without listing every index. Node can: the array then
 * differs from a new view of the same bytes.
 */
export function hasAddedFields(items: Uint8Array): boolean | undefined {
  const util = nodeModule('node:util');
  if (!util || !ArrayBuffer.isView(items)) return undefined;
  // The constructor of a subclass would give the new view its fields too.
  const type = constructorOf(getPrototypeOf(items) as object);
  if (!nativeName(type) && type !== hostBuffer) return undefined;
  const view = attempt(() => items.subarray());
  return isThrown(view) ? undefined : !util.isDeepStrictEqual(items, view);
}
