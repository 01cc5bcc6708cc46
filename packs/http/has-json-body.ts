import { asMatcher, is, type Matcher } from 'hamcrest-ts';
import { factory } from '../../src/shared/factory';
import { later, phrase, shown } from '../shared/phrase';
import { bodyInWords, bodyJson, requireRead, whyNotJson } from './body';
import type { HttpResponse } from './reply';
import { responseMatcher } from './response-matcher';

/**
 * Matches a response whose body is JSON, whatever its content type. If a value or a matcher is given, the parsed body
 * must match it. In that case it *cannot judge* a body that is not JSON, such as an error page.
 *
 * @param expected - A value or a matcher for what the JSON holds.
 * @example
 * ```ts
 * const response = await readResponse(Response.json({ items: [{ id: 7 }] }));
 * assertThat(response, hasJsonBody(hasProperty('items', hasSize(1))));
 * assertThat(response, hasJsonBody({ items: [{ id: 8 }] })); // fails: (body).items[0].id was <7>, expected <8>
 * ```
 */
export const hasJsonBody = factory(
  { name: 'hasJsonBody', optional: ['expected'] },
  (...expected: [expected?: unknown]): Matcher<HttpResponse> => {
    // `is` refuses a bare function, but would take a plain object to mean the whole body beyond doubt.
    const matcherFor = typeof expected[0] === 'function' ? is : asMatcher;
    const matcher = expected.length > 0 ? matcherFor(expected[0]) : undefined;
    return responseMatcher(
      () => phrase`a response with a JSON body${matcher ? phrase` of ${shown(matcher)}` : ''}`,
      (reply, check) => {
        requireRead('hasJsonBody', reply);
        const json = bodyJson(reply);
        if (json && 'trouble' in json) return check.cannotJudge(json.trouble);
        if (json && matcher) return check.feature('body', json.value, matcher);
        const found = later(
          () =>
            phrase`had the status ${shown(reply.status)} and ${bodyInWords(reply) ?? 'an empty body'}${json ? '' : `, which is not JSON${whyNotJson(reply)}`}`,
        );
        if (matcher) return check.cannotJudge(found);
        check.found(found);
        return !!json;
      },
    );
  },
);
