const MARKS = { 'utf-8': [0xef, 0xbb, 0xbf], 'utf-16le': [0xff, 0xfe], 'utf-16be': [0xfe, 0xff] };

/** The encoding that a byte-order mark at the start of these bytes stands for. */
export function markedEncoding(bytes: Uint8Array): string | undefined {
  return Object.entries(MARKS).find(([, mark]) => mark.every((byte, index) => bytes[index] === byte))?.[0];
}

/** The text, less any byte-order mark, which outranks `encoding`. Nothing if the bytes are not valid in it. */
export function decode(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    const decoder = new TextDecoder(markedEncoding(bytes) ?? encoding, { fatal: true });
    // As a stream, since some releases of Node otherwise take windows-1252 for Latin-1.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}
