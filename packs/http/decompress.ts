import { refusal } from '../../src/shared/refusal';
import { bytesOf } from '../shared/bytes';
import { nodeModule } from '../../src/shared/node-module';
import { printed } from '../shared/phrase';
import { type Reply, valuesOf } from './reply';

export const MAX_BODY_BYTES = 64 * 2 ** 20;

type Decompressor = (bytes: Uint8Array, options: { maxOutputLength: number }) => Uint8Array;

export function bodyTooLarge(): Error {
  return refusal(
    'The response has a body over 64 MB. Read it as a stream, and assert on its parts.',
    RangeError,
  );
}

/** The codings that were applied to the body, last first. */
export function codingsOf(reply: Reply): string[] {
  const codings = valuesOf(reply, 'content-encoding').join().toLowerCase().split(',');
  return codings
    .map((coding) => coding.trim())
    .filter((coding) => coding !== '' && coding !== 'identity')
    .reverse();
}

/** Undoes the `Content-Encoding`, or says in words why it cannot. The reply to HEAD has that header, but no bytes. */
export function decompress(reply: Reply, compressed: Uint8Array): Uint8Array | string {
  let bytes = compressed;
  for (const coding of bytes.length > 0 ? codingsOf(reply) : []) {
    const decompressor = decompressorFor(coding, bytes);
    if (!decompressor) {
      return `compressed with ${printed(coding)}, which this runtime cannot undo: ask the server for gzip, and use readResponse`;
    }
    try {
      bytes = bytesOf(decompressor(bytes, { maxOutputLength: MAX_BODY_BYTES })) as Uint8Array;
    } catch (error) {
      if ((error as { code?: string }).code === 'ERR_BUFFER_TOO_LARGE') throw bodyTooLarge();
      return `not valid ${coding}, though its Content-Encoding says so`;
    }
  }
  return bytes;
}

function decompressorFor(coding: string, bytes: Uint8Array): Decompressor | undefined {
  const zlib = nodeModule('node:zlib');
  if (coding === 'gzip' || coding === 'x-gzip') return zlib?.gunzipSync;
  // Some servers leave out the zlib header, whose first four bits are 8. `fetch` accepts that.
  if (coding === 'deflate') return (bytes[0] & 15) === 8 ? zlib?.inflateSync : zlib?.inflateRawSync;
  if (coding === 'zstd') {
    return (zlib as { zstdDecompressSync?: Decompressor } | undefined)?.zstdDecompressSync;
  }
  return coding === 'br' ? zlib?.brotliDecompressSync : undefined;
}
