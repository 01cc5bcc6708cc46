import { bytesOf } from '../../shared/bytes';
import type { Reply } from '../reply';
import { headerList, isObject } from './common';

interface InjectedResponse {
  statusCode?: unknown;
  headers?: unknown;
  raw?: { res?: unknown };
  rawPayload?: unknown;
  stream(): AsyncIterable<unknown>;
}

/** The result of Fastify's `inject`. */
export function fromFastify(value: object): Reply | undefined {
  const response = value as InjectedResponse;
  if (typeof response.statusCode !== 'number' || !isObject(response.headers) || !response.raw?.res) {
    return undefined;
  }
  const bytes = bytesOf(response.rawPayload);
  return {
    status: response.statusCode,
    headers: headerList(Object.entries(response.headers)),
    body: bytes
      ? { form: 'bytes', bytes, compression: 'applies' }
      : { form: 'unread', open: () => response.stream(), compression: 'applies' },
  };
}
