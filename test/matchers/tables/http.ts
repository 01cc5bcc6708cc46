import * as h from '../../../index';
import * as w from '../../../packs/http';
import { refuses, row } from './row';

/** A Lambda result, whose body needs no reading. */
const replying = (statusCode, ...headers) => ({
  statusCode,
  headers: {
    authorization: 'secret',
    ...Object.fromEntries(headers.filter(([name]) => name !== 'set-cookie')),
  },
  cookies: headers.filter(([name]) => name === 'set-cookie').map(([, value]) => value),
});
// The part of an axios response that holds a body which is already read. The tests in `test/packs` use the real clients.
const withBody = (data) => ({ status: 200, headers: {}, config: {}, data });
const NO_RESPONSE = [200, 'was <200> (a number, not an HTTP response)'];

export const http = {
  hasStatus: [
    row(w.hasStatus(200), 'a response whose status is <200>', {
      match: [[replying(200), '(status) was <200>, expected not <200>']],
      mismatch: [[replying(404), '(status) was <404>, expected <200>']],
      unjudged: [NO_RESPONSE, [{ status: 200 }, 'was { status: 200 } (an object, not an HTTP response)']],
    }),
    refuses(() => w.hasStatus('200'), TypeError, 'a status code'),
  ],
  hasHeader: [
    row(w.hasHeader('ETag'), 'a response with the header "ETag"', {
      match: [[replying(200, ['etag', '1']), 'had etag: "1"']],
      mismatch: [[replying(200), 'had no header "etag"']],
    }),
    refuses(() => w.hasHeader('ETag: 1'), TypeError, "a header's name"),
  ],
  hasContentType: [
    row(
      w.hasContentType('text/html; charset=UTF-8'),
      'a response whose content type is "text/html; charset=UTF-8"',
      {
        mismatch: [
          [
            replying(200, ['content-type', 'Text/HTML;charset="latin1"']),
            '(charset) was "latin1", expected "utf-8"',
          ],
        ],
      },
    ),
    refuses(() => w.hasContentType('json'), TypeError, 'a media type'),
  ],
  hasCookie: [
    row(w.hasCookie('a', '1'), 'a response that sets the cookie "a" to "1"', {
      mismatch: [
        [
          replying(200, ['set-cookie', 'a=1'], ['set-cookie', 'a=2; Path=/']),
          '(cookie a) was "2", expected "1"',
        ],
      ],
    }),
    row(w.hasCookie('a'), 'a response that sets the cookie "a"', {
      match: [[replying(200, ['set-cookie', 'a=secret']), 'set that cookie']],
      unjudged: [
        [
          replying(200, ['set-cookie', 'a=; Max-Age=0']),
          'was deleting the cookie: use clearsCookie("a"), or give the value',
        ],
      ],
    }),
    row(
      w.hasCookie('a', undefined, { secure: true, sameSite: h.anyOf('Lax', 'Strict') }),
      'a response that sets the cookie "a" with { secure: true, sameSite: ("Lax" or "Strict") }',
      {
        mismatch: [
          [
            replying(200, ['set-cookie', 'a=1; samesite=LAX'], ['set-cookie', 'b=1; Secure']),
            '(cookie a: secure) was <false>, expected <true>',
          ],
        ],
      },
    ),
    refuses(() => w.hasCookie('a', { secure: true }), TypeError, 'the value before the attributes'),
    refuses(() => w.hasCookie('a', '1', { httponly: true }), TypeError, 'some of the attributes httpOnly'),
    refuses(() => w.hasCookie('a', '1', { maxAge: '60' }), TypeError, 'a number for maxAge'),
    refuses(() => w.hasCookie('a', undefined), TypeError, 'the whole text'),
  ],
  clearsCookie: [
    row(w.clearsCookie('a'), 'a response that deletes the cookie "a"', {
      match: [[replying(200, ['set-cookie', 'a=1; Max-Age=-1']), 'deleted that cookie']],
      mismatch: [
        [replying(200, ['set-cookie', 'a=']), 'set that cookie, and did not delete it'],
        [replying(200), 'had no cookie "a"'],
      ],
    }),
    refuses(() => w.clearsCookie('a=1'), TypeError, "a cookie's name"),
  ],
  hasBodyBytes: [
    row(w.hasBodyBytes([1]), 'a response whose bytes are Uint8Array [1]', {
      match: [[withBody(Buffer.of(1)), '(body) was Uint8Array [1], expected not Uint8Array [1]']],
      mismatch: [[withBody(Buffer.of(2)), '(body)[0] was <2>, expected <1>']],
      unjudged: [
        [
          withBody({}),
          "had a body that the client parsed as JSON: have it keep the bytes, with responseType: 'arraybuffer'",
        ],
      ],
    }),
    refuses(() => w.hasBodyBytes('a'), TypeError, 'a Uint8Array'),
  ],
  redirectsTo: [
    row(w.redirectsTo('/a'), 'a redirect to "/a"', {
      match: [[replying(303, ['location', '/a']), '(location) was "/a", expected not "/a"']],
      mismatch: [[replying(201, ['location', '/a']), 'had the status <201>, which is no redirect']],
    }),
  ],
  hasBody: [
    row(w.hasBody('a'), 'a response whose body is "a"', {
      mismatch: [[withBody('b'), '(body) was "b", expected "a"']],
      unjudged: [NO_RESPONSE],
    }),
    refuses(
      () => h.assertThat(new Response('a'), h.not(w.hasBody('a'))),
      TypeError,
      'await readResponse(response)',
    ),
  ],
  hasJsonBody: [
    row(w.hasJsonBody({ a: [1] }), 'a response with a JSON body of { a: [1] }', {
      mismatch: [[withBody({ a: [2] }), '(body).a[0] was <2>, expected <1>']],
      unjudged: [
        [
          withBody('<html>\n <h1>Oops'),
          `had the status <200> and the body "<html>\\n <h1>Oops", which is not JSON (Unexpected token '<', "<html> <h1>Oops" is not valid JSON)`,
        ],
      ],
    }),
  ],
};
