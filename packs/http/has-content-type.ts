import type { Matcher } from 'hamcrest-ts';
import { factory } from '../../src/shared/factory';
import { type ExpectedText, textOf, wrongArgument } from '../shared/arguments';
import { phrase, shown } from '../shared/phrase';
import { decidingReading } from '../shared/readings';
import { parseMediaType } from './media-type';
import { type HttpResponse, valuesOf } from './reply';
import { lacks, responseMatcher } from './response-matcher';

/**
 * Matches a response by its media type, in any case. Parameters such as `charset` count only if they are given.
 *
 * @param mediaType - A type such as `'application/json'`; or a RegExp or a matcher for the type without its parameters.
 * @example
 * ```ts
 * assertThat(new Response('Hello'), hasContentType('text/plain'));
 * assertThat(new Response('Hello'), hasContentType('text/html')); // fails: (content-type) was "text/plain", expected "text/html"
 * ```
 */
export const hasContentType = factory(
  { name: 'hasContentType', required: ['mediaType'] },
  (mediaType: ExpectedText): Matcher<HttpResponse> => {
    const wanted = typeof mediaType === 'string' ? parseMediaType(mediaType) : undefined;
    if (wanted && !/^[\w.+-]+\/[\w.+-]+$/.test(wanted.type)) {
      throw wrongArgument(
        'hasContentType',
        "a media type such as 'application/json', a RegExp or a matcher",
        mediaType,
      );
    }
    const matcher = textOf('hasContentType', wanted?.type ?? mediaType);
    return responseMatcher(
      () =>
        phrase`a response whose content type is ${shown(typeof mediaType === 'string' ? mediaType : matcher)}`,
      (reply, check) => {
        const header = valuesOf(reply, 'content-type').at(0);
        if (header === undefined) return lacks(check, 'header', 'content-type', []);
        const { type, parameters } = parseMediaType(header);
        if (!wanted && decidingReading(matcher, type, header) !== type) {
          return check.cannotJudge(
            phrase`had ${shown(header)}, but a pattern sees only ${shown(type)}: use hasHeader('Content-Type', …) for the parameters`,
          );
        }
        return (
          check.feature('content-type', type, matcher) &&
          [...(wanted?.parameters ?? [])].every(([name, value]) =>
            check.feature(name, parameters.get(name), value),
          )
        );
      },
    );
  },
);
