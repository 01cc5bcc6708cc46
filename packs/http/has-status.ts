import type { Matcher, ValueOrMatcher } from 'hamcrest-ts';
import { factory } from '../../src/shared/factory';
import { matcherOf } from '../shared/arguments';
import { later, phrase, shown } from '../shared/phrase';
import { bodyInWords } from './body';
import type { HttpResponse } from './reply';
import { responseMatcher } from './response-matcher';

/**
 * Matches a response by its status code. A failure shows the start of the body, if that was read.
 *
 * @param status - A number, or a matcher of one.
 * @example
 * ```ts
 * const response = await readResponse(new Response('No such user', { status: 404 }));
 * assertThat(response, hasStatus(between(400, 499)));
 * assertThat(response, hasStatus(200)); // fails: had the status <404> and the body "No such user" (status) was <404>, expected <200>
 * ```
 */
export const hasStatus = factory(
  { name: 'hasStatus', required: ['status'] },
  (status: ValueOrMatcher<number>): Matcher<HttpResponse> => {
    const isCode = typeof status === 'number' && /^(0|[1-9]\d\d)$/.test(String(status));
    const matcher = matcherOf('hasStatus', 'a status code such as 200', status, isCode);
    return responseMatcher(
      () => phrase`a response whose status is ${shown(matcher)}`,
      (reply, check) => {
        const isEmpty = reply.body.form === 'bytes' && reply.body.bytes.length === 0;
        if (reply.body.form !== 'unread' && !isEmpty) {
          check.found(
            later(
              () =>
                phrase`had the status ${shown(reply.status)} and ${bodyInWords(reply) ?? 'no text as its body'}`,
            ),
          );
        }
        return check.feature('status', reply.status, matcher);
      },
    );
  },
);
