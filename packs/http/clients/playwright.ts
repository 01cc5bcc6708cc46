import type { Reply } from '../reply';
import { headerList } from './common';

interface PlaywrightResponse {
  status?: () => number;
  headersArray?: () => unknown;
  body(): Promise<Uint8Array>;
}

/** Playwright's `APIResponse`. It does not say whether it followed a redirect. */
export function fromPlaywright(value: object): Reply | undefined {
  const response = value as PlaywrightResponse;
  if (typeof response.status !== 'function') return undefined;
  // The response of a page gives a promise here.
  const headers = response.headersArray?.();
  if (!Array.isArray(headers)) return undefined;
  return {
    status: response.status(),
    headers: headerList(headers.map(({ name, value: text }: Record<string, string>) => [name, text])),
    body: { form: 'unread', open: () => response.body(), compression: 'undone' },
  };
}
