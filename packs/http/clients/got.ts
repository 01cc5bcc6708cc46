import { bytesOf } from '../../shared/bytes';
import type { Reply } from '../reply';
import { type Message, rawHeaderList, streamBody } from './common';

interface GotResponse extends Message {
  statusCode?: unknown;
  redirectUrls?: unknown;
  rawBody?: unknown;
  request?: { options?: { decompress?: boolean } };
}

export function fromGot(value: object): Reply | undefined {
  const response = value as GotResponse;
  if (typeof response.statusCode !== 'number' || !Array.isArray(response.redirectUrls)) return undefined;
  const compression = response.request?.options?.decompress === false ? 'applies' : 'undone';
  const bytes = bytesOf(response.rawBody);
  return {
    status: response.statusCode,
    headers: rawHeaderList(response),
    redirectSetting: response.redirectUrls.length > 0 ? 'followRedirect: false' : undefined,
    // With `got.stream`, the body comes through the request.
    body: bytes ? { form: 'bytes', bytes, compression } : streamBody(response.request, compression),
  };
}
