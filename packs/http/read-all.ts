import { configure } from 'hamcrest-ts';
import { after, now } from '../../src/shared/clock';
import { bytesOf } from '../shared/bytes';
import { utf8BytesOf } from '../shared/decode';
import { bodyTooLarge, MAX_BODY_BYTES } from './decompress';
import type { Chunks } from './reply';

/** A whole body may take this many times the configured timeout. */
const TIMEOUTS = 3;

interface Reader {
  read(): Promise<{ done?: boolean; value?: unknown }>;
  cancel(): void;
}

/** Reads a body to its end, unless it is too large or too slow. */
export async function readAll(source: Chunks): Promise<Uint8Array> {
  const reader = readerOf(source);
  const ms = Math.ceil(configure({}).timeout * TIMEOUTS);
  const tooSlow = (): Error =>
    new Error(
      `readResponse() timed out: the body had not ended after ${ms} ms. For a slow one, raise configure({ timeout }).`,
    );
  let cancelTimer = (): void => undefined;
  const timedOut = new Promise<never>(
    (_resolve, reject) => (cancelTimer = after(ms, () => reject(tooSlow()))),
  );
  try {
    return await Promise.race([collect(reader, now() + ms, tooSlow), timedOut]);
  } catch (error) {
    reader.cancel();
    throw error;
  } finally {
    cancelTimer();
  }
}

async function collect(reader: Reader, deadline: number, tooSlow: () => Error): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    const chunk = bytesOf(next.value) ?? utf8BytesOf(String(next.value));
    size += chunk.length;
    if (size > MAX_BODY_BYTES) throw bodyTooLarge();
    // A stream that is always ready would never let a timer run.
    if (now() > deadline) throw tooSlow();
    chunks.push(chunk);
  }
  const bytes = new Uint8Array(size);
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

function readerOf(source: Chunks): Reader {
  if ('getReader' in source) {
    const reader = source.getReader();
    // For a clone, this settles only when the original does, so it is not awaited.
    return { read: () => reader.read(), cancel: () => void reader.cancel().catch(() => undefined) };
  }
  const chunks = (async function* (): AsyncGenerator<unknown> {
    yield* 'then' in source ? [await source] : source;
  })();
  return { read: () => chunks.next(), cancel: () => (source as { destroy?(): void }).destroy?.() };
}
