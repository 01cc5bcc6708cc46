import { instanceOf } from 'hamcrest-ts';
import { refusal } from '../../src/shared/refusal';

/** A response of any client that these matchers know, or what `readResponse` gave. */
export type HttpResponse = { status: unknown } | { statusCode?: number | undefined; headers: object };

/** A body as a client keeps it: as it came, decoded as UTF-8, or parsed as JSON. */
export type Content = { bytes: Uint8Array } | { text: string } | { parsed: unknown };

/** What a response says, in the same shape whichever client made it. */
export interface Reply {
  readonly status: number;
  /** Each name is in lower case. Only `set-cookie` is sure to have a pair for each time that it was sent. */
  readonly headers: readonly (readonly [name: string, value: string])[];
  /** Whether the client is known to have followed a redirect to get it. */
  readonly followed?: boolean;
  readonly content?: Content;
  /** The body, where that must be awaited. */
  readonly stream?: () => AsyncIterable<unknown> | ReadableStream<Uint8Array> | Promise<Uint8Array>;
}

/** Where `readResponse` keeps a reply. It is registered, so that both builds know it. */
export const REPLY = Symbol.for('hamcrest-ts.http.reply');

interface NodeStream extends AsyncIterable<unknown> {
  readableDidRead?: boolean;
}

/** All that any client's response may have. */
interface Marks extends Partial<NodeStream> {
  [REPLY]?: Reply;
  status?: number | (() => number);
  statusCode?: number;
  headers?: object;
  headersArray?: () => { name: string; value: string }[];
  rawHeaders?: string[];
  body?: unknown;
  text?: unknown;
  data?: unknown;
  redirects?: unknown[];
  config?: { responseType?: string };
  request?: { _redirectable?: { _redirectCount?: number } };
}

export function replyOf(value: unknown): Reply | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  const response = value as Marks;
  const { status, statusCode, headers, rawHeaders } = response;
  if (typeof response[REPLY]?.status === 'number') return response[REPLY];
  if (typeof status === 'function' && response.headersArray) {
    const list = response.headersArray();
    const pairs = Array.isArray(list) && list.map(({ name, value: text }): [string, string] => [name, text]);
    return pairs
      ? {
          status: status.call(response),
          headers: lowered(pairs),
          stream: () => (response.body as () => Promise<Uint8Array>)(),
        }
      : undefined;
  }
  if (typeof statusCode === 'number' && Array.isArray(rawHeaders)) {
    const pairs = rawHeaders.flatMap((name, at): [string, string][] =>
      at % 2 === 0 ? [[name, rawHeaders[at + 1]]] : [],
    );
    return { status: statusCode, headers: lowered(pairs), stream: () => unread(response as NodeStream) };
  }
  if (typeof status !== 'number' || typeof headers !== 'object' || headers === null) return undefined;
  if ('bodyUsed' in response) return fromFetch(value as Response);
  const pairs = lowered(Object.entries(headers));
  if (response.config && 'data' in response) {
    const followed = !!response.request?._redirectable?._redirectCount;
    return { status, headers: pairs, followed, ...fromAxios(response, pairs) };
  }
  if (statusCode === undefined) return undefined;
  // Supertest's, which has the text of a textual type, and else the bytes if it was asked to keep them.
  const content = typeof response.text === 'string' ? { text: response.text } : bytesOf(response.body);
  return { status, headers: pairs, followed: !!response.redirects?.length, content };
}

function fromFetch(response: Response): Reply {
  const cookies = response.headers.getSetCookie?.() ?? [];
  const others = [...response.headers].filter(
    ([name]) => cookies.length === 0 || name.toLowerCase() !== 'set-cookie',
  );
  return {
    status: response.status,
    headers: lowered([...others, ['set-cookie', cookies]]),
    followed: response.redirected,
    stream() {
      if (response.bodyUsed || response.body?.locked) throw consumed();
      return response.clone().body ?? Promise.resolve(new Uint8Array());
    },
  };
}

function fromAxios({ data, config }: Marks, headers: Reply['headers']): Pick<Reply, 'content' | 'stream'> {
  if (config?.responseType === 'stream') return { stream: () => unread(data as NodeStream) };
  if (config?.responseType === 'blob' && typeof data === 'object') {
    return { stream: () => (data as Blob).stream() };
  }
  if (typeof data !== 'string') return { content: bytesOf(data) ?? { parsed: data } };
  // A JSON string was parsed too, and then it is shorter than what was sent by at least its quotes.
  const sent = Number(headers.find(([name]) => name === 'content-length')?.[1]);
  const wasQuoted =
    data !== '' &&
    config?.responseType !== 'text' &&
    sent === new TextEncoder().encode(JSON.stringify(data)).length;
  return { content: wasQuoted ? { parsed: data } : { text: data } };
}

export function bytesOf(value: unknown): { bytes: Uint8Array } | undefined {
  if (ArrayBuffer.isView(value)) {
    return { bytes: new Uint8Array(value.buffer, value.byteOffset, value.byteLength) };
  }
  return instanceOf(ArrayBuffer).matches(value) ? { bytes: new Uint8Array(value as ArrayBuffer) } : undefined;
}

function lowered(pairs: readonly [string, unknown][]): Reply['headers'] {
  return pairs.flatMap(([name, values]) =>
    [values].flat().map((value) => [name.toLowerCase(), String(value)] as const),
  );
}

function unread(stream: NodeStream): NodeStream {
  if (stream.readableDidRead) throw consumed();
  return stream;
}

function consumed(): Error {
  return refusal(
    'readResponse() got a response whose body was already read. Call it first, and assert on what it gives.',
  );
}
