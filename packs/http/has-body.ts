import type { Matcher } from 'hamcrest-ts';
import { factory } from '../../src/shared/factory';
import { type ExpectedText, searchableTextOf } from '../shared/arguments';
import { phrase, shown } from '../shared/phrase';
import { bodyText, requireRead } from './body';
import type { HttpResponse } from './reply';
import { responseMatcher } from './response-matcher';

/**
 * Matches a response by the text of its body, in the charset that it names. The body must have been read, by the client
 * or by `readResponse`.
 *
 * @param text - The whole text, a RegExp that searches, or a matcher.
 * @example
 * ```ts
 * const response = await readResponse(new Response('Hello'));
 * assertThat(response, hasBody(/^Hel/));
 * assertThat(response, hasBody('Goodbye')); // fails: (body) was "Hello", expected "Goodbye"
 * ```
 */
export const hasBody = factory(
  { name: 'hasBody', required: ['text'] },
  (text: ExpectedText): Matcher<HttpResponse> => {
    const matcher = searchableTextOf('hasBody', text);
    return responseMatcher(
      () => phrase`a response whose body is ${shown(matcher)}`,
      (reply, check) => {
        requireRead('hasBody', reply);
        const body = bodyText(reply);
        return 'value' in body ? check.feature('body', body.value, matcher) : check.cannotJudge(body.trouble);
      },
    );
  },
);
