import { configure } from 'hamcrest-ts';
import { startStackAt } from '../../src/shared/call-site';
import { movedTo, refusal } from '../../src/shared/refusal';
import { shown, wrongArgument } from '../shared/arguments';
import { bytesOf, type HttpResponse, type Reply, REPLY, replyOf } from './clients';
import { valuesOf } from './response-matcher';

const MAX_BYTES = 64 * 2 ** 20;
/** A whole body may take this many times the configured timeout. */
const TIMEOUTS = 3;

/**
 * Reads the body of a response, and gives a value that every matcher of this pack can judge. A Fetch response is left
 * unconsumed. It refuses a body over 64 MB, and one that takes over three times the configured timeout.
 *
 * @param response - A response, or a promise of one.
 * @example
 * ```ts
 * const response = await readResponse(Response.json({ id: 7 }));
 * assertThat(response, allOf(hasStatus(200), hasJsonBody({ id: 7 })));
 * ```
 */
export async function readResponse(
  response: HttpResponse | PromiseLike<HttpResponse>,
): Promise<{ readonly status: number }> {
  const site = startStackAt(new Error(), readResponse);
  try {
    return await read(await response);
  } catch (error) {
    throw movedTo(error, site);
  }
}

async function read(given: HttpResponse): Promise<{ readonly status: number }> {
  const reply = replyOf(given);
  if (!reply) {
    throw wrongArgument(
      'readResponse',
      'a response from fetch, supertest, axios, Playwright or node:http',
      given,
    );
  }
  const content = reply.content ?? (reply.stream && { bytes: await readAll(bodyOf(reply, given)) });
  // Not enumerable, so that no message prints the headers.
  return Object.defineProperty({ status: reply.status }, REPLY, { value: { ...reply, content } });
}

function bodyOf(reply: Reply, response: object): ReadableStream<Uint8Array> {
  const source = (reply.stream as NonNullable<Reply['stream']>)();
  const stream = 'getReader' in source ? source : asStream(source);
  // Every client but Node's own has decompressed it already.
  const coding = 'rawHeaders' in response ? valuesOf(reply, 'content-encoding').join().toLowerCase() : '';
  if (coding === '' || coding === 'identity') return stream;
  if (coding !== 'gzip' && coding !== 'deflate') {
    throw refusal(`readResponse() cannot decompress ${shown(coding)}. Ask the server for gzip.`);
  }
  return stream.pipeThrough(new DecompressionStream(coding) as ReadableWritablePair<Uint8Array, Uint8Array>);
}

function asStream(source: AsyncIterable<unknown> | Promise<Uint8Array>): ReadableStream<Uint8Array> {
  const chunks = (async function* (): AsyncGenerator<unknown> {
    yield* 'then' in source ? [await source] : source;
  })();
  return new ReadableStream({
    async pull(controller) {
      const next = await chunks.next();
      if (next.done) controller.close();
      else controller.enqueue(bytesOf(next.value)?.bytes ?? new TextEncoder().encode(String(next.value)));
    },
    cancel: () => void (source as { destroy?(): void }).destroy?.(),
  });
}

async function readAll(stream: ReadableStream<Uint8Array>): Promise<Uint8Array> {
  const reader = stream.getReader();
  const ms = Math.ceil(configure({}).timeout * TIMEOUTS);
  const chunks: Uint8Array[] = [];
  let size = 0;
  let trouble: Error | undefined;
  const stop = (reason: Error): void => {
    trouble ??= reason;
    // This ends the read that is under way. For a clone it settles only with the original, so it is not awaited.
    reader.cancel().catch(() => undefined);
  };
  const timeOut = (): void =>
    stop(
      new Error(
        `readResponse() timed out: the body had not ended after ${ms} ms. For a slow one, raise configure({ timeout }).`,
      ),
    );
  // The timer keeps the process alive, and the signal goes on under fake timers.
  const [timer, signal] = [setTimeout(timeOut, ms), AbortSignal.timeout(ms)];
  signal.addEventListener('abort', timeOut);
  const deadline = performance.now() + ms;
  try {
    for (let next = await reader.read(); !next.done && !trouble; next = await reader.read()) {
      size += next.value.length;
      if (size > MAX_BYTES) {
        stop(
          refusal(
            'readResponse() got a body over 64 MB. Read it as a stream, and assert on its parts.',
            RangeError,
          ),
        );
      }
      // A stream that is always ready would never let a timer run.
      else if (performance.now() > deadline) timeOut();
      else chunks.push(next.value);
    }
  } finally {
    clearTimeout(timer);
    signal.removeEventListener('abort', timeOut);
  }
  if (trouble) throw trouble;
  const bytes = new Uint8Array(size);
  chunks.reduce((offset, chunk) => (bytes.set(chunk, offset), offset + chunk.length), 0);
  return bytes;
}
