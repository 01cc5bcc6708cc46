import { hasItem, type Matcher } from 'hamcrest-ts';
import { factory } from '../../src/shared/factory';
import { type ExpectedText, optionalText, shown, wrongArgument } from '../shared/arguments';
import type { HttpResponse } from './clients';
import { lacks, responseMatcher, valuesOf } from './response-matcher';

/**
 * Matches a response that has this header, in any case, and if given a text, only if its value matches that. A repeated
 * header is joined with commas, but for `Set-Cookie`, of which any one may match.
 *
 * @param name - The header's name.
 * @param text - The whole value, a RegExp that searches, or a matcher.
 * @example
 * ```ts
 * const response = new Response(null, { headers: { ETag: '"7"' } });
 * assertThat(response, hasHeader('etag', /7/));
 * assertThat(response, hasHeader('E-Tag')); // fails: had no header "e-tag" (there is "etag")
 * ```
 */
export const hasHeader = factory(
  { name: 'hasHeader', required: ['name'], optional: ['text'] },
  (name: string, ...text: [text?: ExpectedText]): Matcher<HttpResponse> => {
    if (typeof name !== 'string' || !/^[\w!#$%&'*+.^`|~-]+$/.test(name)) {
      throw wrongArgument('hasHeader', "a header's name first", name);
    }
    const matcher = optionalText('hasHeader', text);
    const key = name.toLowerCase();
    return responseMatcher(
      () => `a response ${matcher ? `whose ${name} is ${shown(matcher)}` : `with the header ${shown(name)}`}`,
      (reply, check) => {
        const values = valuesOf(reply, key);
        if (values.length === 0) {
          return lacks(
            check,
            'header',
            key,
            reply.headers.map(([other]) => other),
          );
        }
        if (matcher && key === 'set-cookie' && values.length > 1) {
          return check.feature(key, values, hasItem(matcher));
        }
        if (matcher) return check.feature(key, values.join(', '), matcher);
        check.found(() => `had ${key}: ${shown(values.join(', '))}`);
        return true;
      },
    );
  },
);
