import type { Reply } from '../reply';
import { headerList } from './common';

interface PlaywrightResponse {
  status(): number;
  body(): Promise<Uint8Array>;
  headers(): Record<string, string>;
  /** The response of a page gives a promise here. */
  headersArray(): { name: string; value: string }[];
  /** Only the response of a page has these two. */
  frame?(): unknown;
  request(): { redirectedFrom(): unknown };
}

/** Playwright's `APIResponse`, which does not say whether it followed a redirect, and the `Response` of a page. */
export function fromPlaywright(value: object): Reply | undefined {
  const response = value as PlaywrightResponse;
  if (typeof response.status !== 'function' || typeof response.headersArray !== 'function') return undefined;
  const status = response.status();
  const body = { form: 'unread', open: () => response.body(), compression: 'undone' } as const;
  if (!response.frame) {
    return {
      status,
      body,
      headers: headerList(response.headersArray().map((header) => [header.name, header.value])),
    };
  }
  return {
    status,
    body,
    // A repeated header has a line for each value.
    headers: headerList(Object.entries(response.headers()).map(([name, text]) => [name, text.split('\n')])),
    redirectSetting: response.request().redirectedFrom()
      ? 'page.request.get(url, { maxRedirects: 0 })'
      : undefined,
    hidesCookies: true,
  };
}
