import { startStackAt } from '../../src/shared/call-site';
import { asEntryPoint, movedTo, refusal } from '../../src/shared/refusal';
import { REPLY } from '../../src/shared/reply-key';
import { wrongArgument } from '../shared/arguments';
import { nodeModule } from '../../src/shared/node-module';
import { phrase, textOfPhrase } from '../shared/phrase';
import { bodyBytes, bodyJson, bodyInWords, bodyText, type Known } from './body';
import { replyOf } from './clients';
import { codingsOf } from './decompress';
import { readAll } from './read-all';
import { type Body, type HttpResponse, type Reply, valuesOf } from './reply';
import { KNOWN_CLIENTS, mayHoldSecrets } from './response-matcher';

/**
 * A response whose body has been read.
 *
 * @inline
 */
export type ReadResponse = {
  readonly status: number;
  /** The body as text, in the charset that the response names. */
  text(): string;
  /** The body as JSON. The type is not checked. */
  json<T = unknown>(): T;
  /** A copy of the body's bytes, after decompression. */
  bytes(): Uint8Array;
  /** A header by its name in any case, or `undefined`. The values of a repeated header are joined with commas. */
  header(name: string): string | undefined;
};

/** In the type of a Lambda handler's result, every key is optional. */
type AnyResponse = HttpResponse | { statusCode?: number | undefined };

/**
 * Reads the body of a response. Every matcher of this pack can judge the result, which also has the synchronous methods
 * `text()`, `json()`, `bytes()` and `header(name)`. A Fetch response is left unconsumed. A body over 64 MB is refused, and
 * so is one that takes over three times the configured timeout.
 *
 * @param response - A response, or a promise of one.
 * @example
 * ```ts
 * const response = await readResponse(Response.json({ id: 7 }));
 * assertThat(response, allOf(hasStatus(200), hasJsonBody({ id: 7 })));
 * assertThat(response.json<{ id: number }>().id, is(7));
 * ```
 */
export async function readResponse(response: AnyResponse | PromiseLike<AnyResponse>): Promise<ReadResponse> {
  const site = startStackAt(new Error(), readResponse);
  try {
    const given = await response;
    const reply = replyOf(given);
    if (!reply) {
      const wanted = `a response from ${KNOWN_CLIENTS}`;
      throw mayHoldSecrets(given)
        ? refusal(`readResponse() needs ${wanted}.`)
        : wrongArgument('readResponse', wanted, given);
    }
    return resultFor({ ...reply, body: await readBody(reply) });
  } catch (error) {
    throw movedTo(error, site);
  }
}

async function readBody(reply: Reply): Promise<Body> {
  const { body } = reply;
  if (body.form !== 'unread') return body;
  const bytes = await readAll(body.open());
  // Before Node 20.16, zlib cannot be reached without an import. The web's decompressor needs a stream.
  const coding = codingsOf(reply).join();
  const needsStream = body.compression === 'applies' && bytes.length > 0 && !nodeModule('node:zlib');
  if (needsStream && (coding === 'gzip' || coding === 'deflate')) {
    const stream = new Blob([bytes as BlobPart]).stream().pipeThrough(new DecompressionStream(coding));
    return { form: 'bytes', bytes: await readAll(stream), compression: 'undone' };
  }
  return { form: 'bytes', bytes, compression: body.compression };
}

function resultFor(reply: Reply): ReadResponse {
  const notJson = (): Known<never> => ({
    trouble: textOfPhrase(phrase`had ${bodyInWords(reply) ?? 'an empty body'}, which is not JSON`),
  });
  const text = (): string => valueOf(text, () => bodyText(reply));
  const json = (): unknown => valueOf(json, () => bodyJson(reply) ?? notJson());
  const bytes = (): Uint8Array => valueOf(bytes, () => bodyBytes(reply)).slice();
  const header = (name: string): string | undefined => {
    if (typeof name !== 'string') throw movedTo(wrongArgument('header', "a header's name", name), header);
    const values = valuesOf(reply, name);
    return values.length > 0 ? values.join(', ') : undefined;
  };
  // Only the status is enumerable, so that no message prints the headers.
  return Object.defineProperties({ status: reply.status } as ReadResponse, {
    [REPLY]: { value: reply },
    text: { value: text },
    json: { value: json },
    bytes: { value: bytes },
    header: { value: header },
  });
}

function valueOf<T>(method: () => unknown, read: () => Known<T>): T {
  return asEntryPoint(method, () => {
    const known = read();
    if ('value' in known) return known.value;
    throw refusal(`${method.name}() cannot give the body. The response ${known.trouble}.`);
  });
}
