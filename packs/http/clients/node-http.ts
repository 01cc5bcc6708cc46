import type { Reply } from '../reply';
import { type Message, rawHeaderList, streamBody } from './common';

/** Node's own `IncomingMessage`. */
export function fromNodeHttp(value: object): Reply | undefined {
  const response = value as Message & { statusCode?: unknown };
  if (typeof response.statusCode !== 'number' || !Array.isArray(response.rawHeaders)) return undefined;
  return {
    status: response.statusCode,
    headers: rawHeaderList(response),
    body: streamBody(response, 'applies'),
  };
}
