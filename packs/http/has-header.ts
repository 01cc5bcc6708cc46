import { type Check, type Matcher, not } from 'hamcrest-ts';
import { type DoubtFinder, withDoubt } from '../../src/shared/doubts';
import { factory } from '../../src/shared/factory';
import { doubtAboutPartOfText } from '../../src/shared/part-of-text';
import { type ExpectedText, optionalText, searchableTextOf, wrongArgument } from '../shared/arguments';
import { joined, later, phrase, printed, shown } from '../shared/phrase';
import { replyOf } from './clients';
import { whyCookiesMayBeLost } from './cookies';
import { checkLocation } from './location';
import { type Reply, type HttpResponse, valuesOf } from './reply';
import { lacks, responseMatcher } from './response-matcher';

/**
 * Matches a response that has this header, whatever the case of its name. If a text is given, the value must match
 * it. The values of a repeated header are joined with commas. For `Set-Cookie`, any one value may match, so use
 * {@link hasCookie} to check the attributes of one cookie.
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
    const matcher = optionalText('hasHeader', text, searchableTextOf);
    const key = name.toLowerCase();
    const hasSuchHeader = responseMatcher(
      () =>
        phrase`a response ${matcher ? phrase`whose ${name} is ${shown(matcher)}` : phrase`with the header ${shown(name)}`}`,
      (reply, check) => {
        const values = valuesOf(reply, key);
        const whyLost = key === 'set-cookie' ? whyCookiesMayBeLost(reply) : undefined;
        if (whyLost && !values.some((value) => matcher?.matches(value) ?? true)) {
          return check.cannotJudge(`had no such cookie, but ${whyLost}`);
        }
        if (values.length === 0) {
          return lacks(
            check,
            'header',
            key,
            reply.headers.map(([other]) => other),
          );
        }
        if (key === 'set-cookie') return checkCookies(values, matcher, check);
        if (matcher && key === 'location') {
          return checkLocation(reply, values.join(', '), text[0], matcher, check);
        }
        if (matcher) return check.feature(key, values.join(', '), matcher);
        check.found(phrase`had ${key}: ${shown(values.join(', '))}`);
        return true;
      },
    );
    const [plain] = text;
    return key === 'set-cookie' && typeof plain === 'string'
      ? withDoubt(hasSuchHeader, doubtAboutCookies(plain))
      : hasSuchHeader;
  },
);

/** Any one of the headers may match. A message shows the value of a cookie only if the matcher names that cookie. */
function checkCookies(
  headers: readonly string[],
  matcher: Matcher<never> | undefined,
  check: Check,
): boolean {
  const isJudged = (header: string): boolean =>
    !matcher || matcher.matches(header) || not(matcher).matches(header);
  const matching = headers.filter((header) => matcher?.matches(header) ?? true);
  const masked = (header: string): string =>
    header.replace(/^([^=;]*)=[^;]+/, (pair, name: string) =>
      matcher && printed(matcher).includes(`${name}=`) ? pair : `${name}=…`,
    );
  const found = later(
    () =>
      phrase`had set-cookie: ${joined((matching.length > 0 ? matching : headers).map(masked).map(shown), ' and ')}`,
  );
  if (matching.length === 0 && !headers.every(isJudged)) return check.cannotJudge(found);
  check.found(found);
  return matching.length > 0;
}

/** The same doubt as about any other header, in words that do not show the value of a cookie. */
function doubtAboutCookies(part: string): DoubtFinder {
  return (response, isNegated) => {
    const headers = valuesOf(replyOf(response) as Reply, 'set-cookie');
    const doubt = headers.map((header) => doubtAboutPartOfText(part)(header, isNegated)).find(Boolean);
    return doubt && { ...doubt, because: phrase`a set-cookie header contains ${shown(part)}` };
  };
}
