import { refusal } from '../../../src/shared/refusal';
import type { Body, Compression, HeaderList } from '../reply';

/** Node's `IncomingMessage`, which several clients are built on. */
export interface Message {
  rawHeaders?: string[];
}

/** Takes pairs whose value may be a list or a number, as `Object.entries` gives them for most clients. */
export function headerList(pairs: Iterable<readonly [string, unknown]>): HeaderList {
  return [...pairs].flatMap(([name, values]) =>
    [values ?? []].flat().map((value: unknown) => [name.toLowerCase(), String(value)] as const),
  );
}

export function rawHeaderList({ rawHeaders = [] }: Message): HeaderList {
  const names = rawHeaders.filter((_, index) => index % 2 === 0);
  return headerList(names.map((name, index) => [name, rawHeaders[2 * index + 1]]));
}

/** A client's headers, and those that it removed when it decompressed the body. */
export function withRemovedHeaders(headers: HeaderList, message: Message | undefined): HeaderList {
  const wasRemoved = (name: string): boolean =>
    /^content-(encoding|length)$/.test(name) && !headers.some(([kept]) => kept === name);
  return [...headers, ...rawHeaderList(message ?? {}).filter(([name]) => wasRemoved(name))];
}

/** Whether HTTP forbids a body. Some clients still give such a response `''` or `{}` as its data. */
export function forbidsBody(method: string | undefined, status: unknown): boolean {
  return method?.toUpperCase() === 'HEAD' || status === 204 || status === 304;
}

/** A body that is still in one of Node's streams. */
export function streamBody(stream: unknown, compression: Compression): Body {
  const open = (): AsyncIterable<unknown> => {
    if ((stream as { readableDidRead?: boolean }).readableDidRead) throw alreadyRead();
    return stream as AsyncIterable<unknown>;
  };
  return { form: 'unread', open, compression };
}

export function alreadyRead(): Error {
  return refusal(
    'readResponse() got a response whose body was already read. Call it first, and assert on what it gives.',
  );
}

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}
