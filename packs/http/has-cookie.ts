import type { Matcher } from 'hamcrest-ts';
import { factory } from '../../src/shared/factory';
import {
  type ExpectedText,
  isAnything,
  isObjectWithKeys,
  optionalText,
  wrongArgument,
} from '../shared/arguments';
import { phrase, shown } from '../shared/phrase';
import {
  attributeFor,
  attributeMatchers,
  type AttributeMatchers,
  checkAttributes,
  type CookieAttributes,
} from './cookie-attributes';
import { cookiesOf, isBeingDeleted, lacksCookie, requireCookieName } from './cookies';
import type { HttpResponse } from './reply';
import { responseMatcher } from './response-matcher';

/**
 * Matches a response that sets this cookie, with this value and these attributes if they are given. With only a name, it
 * *cannot judge* a cookie that is being deleted. See also {@link clearsCookie}.
 *
 * @param name - The cookie's name. If it is set twice, the last counts, or the last with the given `path` and `domain`.
 * @param text - The whole value, a RegExp that searches, or a matcher. The value is not decoded, but loses any quotes.
 * @param attributes - Any of `httpOnly`, `secure`, `sameSite`, `path`, `domain`, `maxAge`, `expires` and `partitioned`.
 * @example
 * ```ts
 * const response = new Response(null, { headers: { 'Set-Cookie': 'sid=a1; HttpOnly; SameSite=Lax' } });
 * assertThat(response, hasCookie('sid', anything(), { httpOnly: true, sameSite: 'lax' }));
 * assertThat(response, hasCookie('sid', 'a1', { secure: true })); // fails: (cookie sid: secure) was <false>, expected <true>
 * ```
 */
export const hasCookie = factory(
  { name: 'hasCookie', required: ['name'], optional: ['text', 'attributes'] },
  (name: string, ...rest: [text?: ExpectedText, attributes?: CookieAttributes]): Matcher<HttpResponse> => {
    requireCookieName('hasCookie', name);
    const [text, attributes] = rest;
    if (isObjectWithKeys(text)) {
      throw wrongArgument(
        'hasCookie',
        'the value before the attributes, as in hasCookie(name, anything(), { secure: true })',
        text,
      );
    }
    const value = optionalText('hasCookie', text === undefined && attributes ? [] : rest.slice(0, 1));
    const wanted: AttributeMatchers = attributes === undefined ? new Map() : attributeMatchers(attributes);
    const asksOnlyIfSet =
      (!value || (wanted.size > 0 && isAnything(value))) && !wanted.has('maxAge') && !wanted.has('expires');
    return responseMatcher(
      () =>
        phrase`a response that sets the cookie ${shown(name)}${value ? phrase` to ${shown(value)}` : ''}${attributes ? phrase` with ${shown(attributes)}` : ''}`,
      (reply, check) => {
        const named = cookiesOf(reply).filter((cookie) => cookie.name === name);
        const inScope = named.filter((cookie) =>
          (['path', 'domain'] as const).every((key) => {
            const matcher = wanted.get(key);
            return !matcher || matcher.matches(attributeFor(matcher, cookie, key));
          }),
        );
        const cookie = inScope.at(-1) ?? named.at(-1);
        if (!cookie) return lacksCookie(reply, name, check);
        if (asksOnlyIfSet && isBeingDeleted(cookie)) {
          return check.cannotJudge(
            phrase`was deleting the cookie: use clearsCookie(${shown(name)}), or give the value`,
          );
        }
        if ((!value || isAnything(value)) && wanted.size === 0) check.found('set that cookie');
        // `anything()` asserts nothing about the value, so a message must not show it.
        const hasValue = !value || isAnything(value) || check.feature(`cookie ${name}`, cookie.value, value);
        return checkAttributes(cookie, wanted, check) && hasValue;
      },
    );
  },
);
