import type { Reply } from '../reply';
import { alreadyRead, headerList } from './common';

interface NodeFetchResponse {
  status?: unknown;
  headers?: { raw?(): Record<string, string[]> };
  url: string;
  redirected: boolean;
  bodyUsed: boolean;
  body: { read?(size: number): unknown } | null;
  clone(): NodeFetchResponse;
  arrayBuffer(): Promise<ArrayBuffer>;
}

/** More than `readResponse` accepts. */
const BUFFER_SIZE = 2 ** 27;

/** node-fetch 2 and 3. */
export function fromNodeFetch(value: object): Reply | undefined {
  const response = value as NodeFetchResponse;
  if (typeof response.status !== 'number' || typeof response.headers?.raw !== 'function') return undefined;
  return {
    status: response.status,
    headers: headerList(Object.entries(response.headers.raw())),
    redirectSetting: response.redirected ? "redirect: 'manual'" : undefined,
    // Only version 2 has this method.
    locationBase: 'textConverted' in value ? response.url : undefined,
    body: {
      form: 'unread',
      // The response does not tell whether `compress: false` was set.
      compression: 'unknown',
      open() {
        if (response.bodyUsed) throw alreadyRead();
        const [source, copy] = [response.body, response.clone()];
        if (response.body === source) return copy.arrayBuffer();
        // The copy would wait whenever the original's small buffer is full. Asking the original for more than has
        // arrived takes nothing from it, and makes that buffer larger.
        response.body?.read?.(BUFFER_SIZE);
        return copy.body as AsyncIterable<unknown>;
      },
    },
  };
}
