import type { Matcher } from 'hamcrest-ts';
import { factory } from '../../src/shared/factory';
import { phrase, shown } from '../shared/phrase';
import { cookiesOf, isBeingDeleted, lacksCookie, requireCookieName } from './cookies';
import type { HttpResponse } from './reply';
import { responseMatcher } from './response-matcher';

/**
 * Matches a response that deletes this cookie: its `Max-Age` is 0 or less, or it is empty and has expired.
 *
 * @param name - The cookie's name. If it is set twice, the last counts.
 * @example
 * ```ts
 * const response = new Response(null, { headers: { 'Set-Cookie': 'sid=; Max-Age=0' } });
 * assertThat(response, clearsCookie('sid'));
 * assertThat(response, clearsCookie('theme')); // fails: had no cookie "theme"
 * ```
 */
export const clearsCookie = factory(
  { name: 'clearsCookie', required: ['name'] },
  (name: string): Matcher<HttpResponse> => {
    requireCookieName('clearsCookie', name);
    return responseMatcher(
      () => phrase`a response that deletes the cookie ${shown(name)}`,
      (reply, check) => {
        const cookie = cookiesOf(reply).findLast((one) => one.name === name);
        if (!cookie) return lacksCookie(reply, name, check);
        const isDeleted = isBeingDeleted(cookie);
        check.found(isDeleted ? 'deleted that cookie' : 'set that cookie, and did not delete it');
        return isDeleted;
      },
    );
  },
);
