import type { Reply } from '../reply';
import { alreadyRead, headerList, isObject } from './common';

/** The standard `Response`, from `fetch` or from an app such as Hono. */
export function fromFetch(value: object): Reply | undefined {
  const response = value as Response;
  if (typeof response.status !== 'number' || !isObject(response.headers) || !('bodyUsed' in value)) {
    return undefined;
  }
  const cookies = response.headers.getSetCookie?.() ?? [];
  const others = [...response.headers].filter(
    ([name]) => cookies.length === 0 || name.toLowerCase() !== 'set-cookie',
  );
  return {
    status: response.status,
    headers: headerList([...others, ['set-cookie', cookies]]),
    redirectSetting: response.redirected ? "redirect: 'manual'" : undefined,
    hidesCookies: cookies.length === 0 && dropsCookies(response),
    body: {
      form: 'unread',
      // Only a response that came over the network has a URL, and `fetch` has decompressed that.
      compression: response.url ? 'undone' : 'unknown',
      open() {
        if (response.bodyUsed || response.body?.locked) throw alreadyRead();
        if ('body' in value) return response.clone().body ?? Promise.resolve('');
        // A polyfill such as whatwg-fetch has no stream. Without a FileReader, it cannot give the bytes of a text.
        return Promise.resolve()
          .then(() => response.clone().arrayBuffer())
          .catch(() => response.clone().text());
      },
    },
  };
}

function dropsCookies(response: Response): boolean {
  const isBuiltIn = typeof Response === 'function' && response instanceof Response;
  return isBuiltIn && !new Response(null, { headers: { 'set-cookie': 'a=b' } }).headers.has('set-cookie');
}
