import { textCodecs } from '../shared/text-codecs';
import type { Sequence } from './contents';
import { contentsOf } from './handlers';
import { attempt, isThrown } from './read';
import { brandOf } from './type-of';

/** More bytes than this are not decoded. They are seldom text, and the copy could fill the heap. */
const MAX_DECODED = 10_000_000;

/** The bytes of a Buffer, a Uint8Array, an ArrayBuffer or a DataView. */
export function bytesIn(value: unknown): Uint8Array | undefined {
  if (!/^(TypedArray|(Shared)?ArrayBuffer|DataView)$/.test(brandOf(value) ?? '')) return undefined;
  const items = attempt(() => (contentsOf(value as object) as Sequence).items as Uint8Array);
  return !isThrown(items) && items[Symbol.toStringTag] === 'Uint8Array' ? items : undefined;
}

/** The text of bytes that are UTF-8, and that have no control characters but tabs, line ends and the codes for colours. */
export function printableTextOf(value: unknown): string | undefined {
  const [bytes, codecs] = [bytesIn(value), textCodecs()];
  if (!bytes || !codecs || bytes.length > MAX_DECODED) return undefined;
  const text = attempt(() => new codecs.TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes));
  // eslint-disable-next-line no-control-regex -- that character starts every escape code
  return isThrown(text) || /[^\t\n\r\x1b -~\xa0-\uffff]|\x1b(?!\[)/.test(text) ? undefined : text;
}
