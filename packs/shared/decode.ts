import { refusal } from '../../src/shared/refusal';
import { type TextCodecs, textCodecs } from '../../src/shared/text-codecs';

const MARKS = { 'utf-8': [0xef, 0xbb, 0xbf], 'utf-16le': [0xff, 0xfe], 'utf-16be': [0xfe, 0xff] };

/** The encoding that a byte-order mark at the start of these bytes stands for. */
export function markedEncoding(bytes: Uint8Array): string | undefined {
  return Object.entries(MARKS).find(([, mark]) => mark.every((byte, index) => bytes[index] === byte))?.[0];
}

/** The standard name of an encoding, such as `windows-1252` for `latin1`, or `undefined` if there is no such encoding. */
export function encodingName(label: string): string | undefined {
  const { TextDecoder } = codecs();
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

/** The text without any byte-order mark, or `undefined` if the bytes are not valid text. A mark overrides `encoding`. */
export function decode(bytes: Uint8Array, encoding: string): string | undefined {
  const { TextDecoder } = codecs();
  try {
    const decoder = new TextDecoder(markedEncoding(bytes) ?? encoding, { fatal: true });
    // Some releases of Node take windows-1252 for Latin-1, unless they decode a stream.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

export function utf8BytesOf(text: string): Uint8Array {
  return new (codecs().TextEncoder)().encode(text);
}

function codecs(): TextCodecs {
  const source = textCodecs();
  if (source) return source;
  throw refusal(
    'This environment has no TextDecoder and TextEncoder. Use Node 20.16 or later, or copy both from node:util to globalThis.',
  );
}
