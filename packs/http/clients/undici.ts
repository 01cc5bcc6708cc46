import type { Reply } from '../reply';
import { headerList, isObject, streamBody } from './common';

interface UndiciResponse {
  statusCode?: unknown;
  headers?: unknown;
  body?: { dump?: unknown };
  context?: { history?: unknown[] };
}

/** The result of `undici.request`. */
export function fromUndici(value: object): Reply | undefined {
  const { statusCode, headers, body, context } = value as UndiciResponse;
  if (typeof statusCode !== 'number' || !isObject(headers) || typeof body?.dump !== 'function') {
    return undefined;
  }
  return {
    status: statusCode,
    headers: headerList(Object.entries(headers)),
    redirectSetting: (context?.history?.length ?? 0) > 1 ? 'maxRedirections: 0' : undefined,
    body: streamBody(body, 'applies'),
  };
}
