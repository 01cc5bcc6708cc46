import type { Matcher } from 'hamcrest-ts';
import { factory } from '../../src/shared/factory';
import { type ExpectedText, optionalText, shown, wrongArgument } from '../shared/arguments';
import type { HttpResponse } from './clients';
import { lacks, responseMatcher, valuesOf } from './response-matcher';

/**
 * Matches a response that sets this cookie, and if given a text, only if its value matches that. The value is as it was
 * sent, less any quotes. For its attributes, use `hasHeader('Set-Cookie', …)`.
 *
 * @param name - The cookie's name. If it is set twice, the last counts.
 * @param text - The whole value, a RegExp that searches, or a matcher.
 * @example
 * ```ts
 * const response = new Response(null, { headers: { 'Set-Cookie': 'theme=dark; Path=/' } });
 * assertThat(response, hasCookie('theme', 'dark'));
 * assertThat(response, hasCookie('session')); // fails: had no cookie "session"
 * ```
 */
export const hasCookie = factory(
  { name: 'hasCookie', required: ['name'], optional: ['text'] },
  (name: string, ...text: [text?: ExpectedText]): Matcher<HttpResponse> => {
    if (typeof name !== 'string' || !/^[^\s=;]+$/.test(name)) {
      throw wrongArgument('hasCookie', "a cookie's name first", name);
    }
    const matcher = optionalText('hasCookie', text);
    return responseMatcher(
      () => `a response that sets the cookie ${shown(name)}${matcher ? ` to ${shown(matcher)}` : ''}`,
      (reply, check) => {
        const cookies = new Map(
          valuesOf(reply, 'set-cookie').map((header) => {
            const [key, ...value] = header.split(';')[0].split('=');
            return [
              key.trim(),
              value
                .join('=')
                .trim()
                .replace(/^"(.*)"$/, '$1'),
            ];
          }),
        );
        if (!cookies.has(name)) return lacks(check, 'cookie', name, [...cookies.keys()]);
        if (matcher) return check.feature(`cookie ${name}`, cookies.get(name), matcher);
        check.found(() => `set it to ${shown(cookies.get(name))}`);
        return true;
      },
    );
  },
);
