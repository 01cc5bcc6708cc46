import * as h from '../../../index';
import * as w from '../../../packs/http';
import { refuses, row } from './row';

const fetched = (status, ...headers) =>
  new Response(null, { status, headers: [['authorization', 'secret'], ...headers] });
// The part of an axios response that holds a body which is already read. The consumer tests use the real clients.
const withBody = (data) => ({ status: 200, headers: {}, config: {}, data });
const NO_RESPONSE = [200, 'was <200> (a number, not an HTTP response)'];

export const http = {
  hasStatus: [
    row(w.hasStatus(200), 'a response whose status is <200>', {
      match: [[fetched(200), '(status) was <200>, expected not <200>']],
      mismatch: [[fetched(404), '(status) was <404>, expected <200>']],
      unjudged: [NO_RESPONSE, [{ status: 200 }, 'was { status: 200 } (an object, not an HTTP response)']],
    }),
    refuses(() => w.hasStatus('200'), TypeError, 'a status code'),
  ],
  hasHeader: [
    row(w.hasHeader('ETag'), 'a response with the header "ETag"', {
      match: [[fetched(200, ['etag', '1']), 'had etag: "1"']],
      mismatch: [[fetched(200), 'had no header "etag"']],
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
            fetched(200, ['content-type', 'Text/HTML;charset="latin1"']),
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
          fetched(200, ['set-cookie', 'a=1'], ['set-cookie', 'a=2; Path=/']),
          '(cookie a) was "2", expected "1"',
        ],
      ],
    }),
  ],
  redirectsTo: [
    row(w.redirectsTo('/a'), 'a redirect to "/a"', {
      match: [[fetched(303, ['location', '/a']), '(location) was "/a", expected not "/a"']],
      mismatch: [[fetched(201, ['location', '/a']), 'had the status <201>, which is no redirect']],
    }),
  ],
  hasBody: [
    row(w.hasBody('a'), 'a response whose body is "a"', {
      mismatch: [[withBody('b'), '(body) was "b", expected "a"']],
      unjudged: [NO_RESPONSE],
    }),
    refuses(
      () => h.assertThat(fetched(200), h.not(w.hasBody('a'))),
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
          'had the status <200> and the body "<html> <h1>Oops", which is not JSON',
        ],
      ],
    }),
  ],
};
