import type { Check } from 'hamcrest-ts';
import { type Cookie, parseSetCookie } from 'set-cookie-parser';
import { wrongArgument } from '../shared/arguments';
import { type Reply, valuesOf } from './reply';
import { afterRedirect, lacks } from './response-matcher';

export function requireCookieName(caller: string, name: unknown): void {
  if (typeof name !== 'string' || !/^[^\s=;]+$/.test(name)) {
    throw wrongArgument(caller, "a cookie's name first", name);
  }
}

/** The cookies in the order in which they were set. A value is not decoded, but loses any quotes. */
export function cookiesOf(reply: Reply): Cookie[] {
  return parseSetCookie(valuesOf(reply, 'set-cookie'), { decodeValues: false, silent: true }).map(
    (cookie) => ({
      ...cookie,
      value: cookie.value.replace(/^"(.*)"$/, '$1'),
    }),
  );
}

/** As in a browser, `Max-Age` overrides `Expires`. The first second of 1970 counts as past, even under a fake clock. */
export function isBeingDeleted({ value, maxAge, expires }: Cookie): boolean {
  if (maxAge !== undefined) return maxAge <= 0;
  // A signed cookie is cleared with a value, which is the signature of no text.
  return expires !== undefined && expires.getTime() <= (value === '' ? Math.max(Date.now(), 1000) : 1000);
}

/** Why a cookie may have been set although the response does not show it. */
export function whyCookiesMayBeLost({ redirectSetting, hidesCookies }: Reply): string | undefined {
  if (hidesCookies) return 'came through a browser API, which hides cookies: use a client that runs in Node';
  return redirectSetting && afterRedirect(redirectSetting);
}

export function lacksCookie(reply: Reply, name: string, check: Check): false {
  const why = whyCookiesMayBeLost(reply);
  if (why) return check.cannotJudge(`had no cookie "${name}", but ${why}`);
  return lacks(
    check,
    'cookie',
    name,
    cookiesOf(reply).map((cookie) => cookie.name),
  );
}
