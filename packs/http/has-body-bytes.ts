import type { Matcher } from 'hamcrest-ts';
import { factory } from '../../src/shared/factory';
import { bytesMatcher, type ExpectedBytes } from '../shared/bytes';
import { phrase, shown } from '../shared/phrase';
import { bodyBytes, requireRead } from './body';
import type { HttpResponse } from './reply';
import { responseMatcher } from './response-matcher';

/**
 * Matches a response by the bytes of its body, after decompression. The body must have been read, by the client or by
 * `readResponse`.
 *
 * @param bytes - A Uint8Array, a Buffer or a list of numbers; or a matcher, which is given a Uint8Array.
 * @example
 * ```ts
 * const response = await readResponse(new Response(Uint8Array.of(0x89, 0x50)));
 * assertThat(response, hasBodyBytes(startsWithItems(0x89)));
 * assertThat(response, hasBodyBytes([0x89, 0x51])); // fails: (body)[1] was <80>, expected <81>
 * ```
 */
export const hasBodyBytes = factory(
  { name: 'hasBodyBytes', required: ['bytes'] },
  (bytes: ExpectedBytes): Matcher<HttpResponse> => {
    const matcher = bytesMatcher('hasBodyBytes', bytes);
    return responseMatcher(
      () => phrase`a response whose bytes are ${shown(matcher)}`,
      (reply, check) => {
        requireRead('hasBodyBytes', reply);
        const body = bodyBytes(reply);
        return 'value' in body ? check.feature('body', body.value, matcher) : check.cannotJudge(body.trouble);
      },
    );
  },
);
