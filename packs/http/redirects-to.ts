import type { Matcher } from 'hamcrest-ts';
import { factory } from '../../src/shared/factory';
import { type ExpectedText, searchableTextOf } from '../shared/arguments';
import { phrase, shown } from '../shared/phrase';
import { checkLocation } from './location';
import { type HttpResponse, valuesOf } from './reply';
import { afterRedirect, lacks, responseMatcher } from './response-matcher';

/**
 * Matches a redirect by its `Location` header, exactly as the server sent it. Tell the client not to follow
 * redirects, because this matcher *cannot judge* a response that came after one.
 *
 * @param text - The whole location, a RegExp that searches, or a matcher.
 * @example
 * ```ts
 * assertThat(Response.redirect('http://localhost/login'), redirectsTo(endsWith('/login')));
 * assertThat(new Response('Welcome'), redirectsTo('/login')); // fails: had the status <200>, which is no redirect
 * ```
 */
export const redirectsTo = factory(
  { name: 'redirectsTo', required: ['text'] },
  (text: ExpectedText): Matcher<HttpResponse> => {
    const matcher = searchableTextOf('redirectsTo', text);
    return responseMatcher(
      () => phrase`a redirect to ${shown(matcher)}`,
      (reply, check) => {
        const isRedirect = [301, 302, 303, 307, 308].includes(reply.status);
        const location = isRedirect ? valuesOf(reply, 'location').at(0) : undefined;
        if (reply.redirectSetting && (location === undefined || !matcher.matches(location))) {
          return check.cannotJudge(afterRedirect(reply.redirectSetting));
        }
        if (location !== undefined) return checkLocation(reply, location, text, matcher, check);
        if (isRedirect) return lacks(check, 'header', 'location', []);
        if (reply.status === 0) return check.cannotJudge('was opaque, as a browser makes a redirect');
        check.found(phrase`had the status ${shown(reply.status)}, which is no redirect`);
        return false;
      },
    );
  },
);
