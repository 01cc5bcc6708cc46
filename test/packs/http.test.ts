import { once } from 'node:events';
import { createServer, get } from 'node:http';
import { gzipSync } from 'node:zlib';
import * as h from '../../index';
import {
  clearsCookie,
  hasBody,
  hasContentType,
  hasCookie,
  hasHeader,
  hasJsonBody,
  hasStatus,
  readResponse,
  redirectsTo,
} from '../../packs/http';
import { failureOf, messageOf, verdictOf } from '../support/outcome';

const axios = requireNatively('axios');
const { Hono } = requireNatively('hono');
const { request: playwright } = requireNatively('playwright-core');
const supertest = requireNatively('supertest');

const COOKIES = ['a=1; Expires=Wed, 21 Oct 2099 07:28:00 GMT', 'b="x=y"; HttpOnly'];
const routes = {
  '/json': [
    200,
    { 'content-type': 'application/problem+json', 'set-cookie': COOKIES, 'x-token': 'hush' },
    '{"items":[{"id":7}]}',
  ],
  '/string': [200, { 'content-type': 'application/json', 'content-length': '3' }, '"a"'],
  '/latin': [200, { 'content-type': 'text/plain; charset=windows-1252' }, Buffer.from([0x80, 0xe9])],
  '/empty': [204, {}, null],
  '/page': [500, { 'content-type': 'text/html' }, '<!doctype html>\n<h1>Oops</h1>'],
  '/moved': [302, { location: '/json' }, null],
  '/gzip': [200, { 'content-type': 'text/plain', 'content-encoding': 'gzip' }, gzipSync('small')],
};
const server = createServer(({ url }, response) => {
  if (url === '/endless') return void response.write('a');
  response.writeHead(routes[url][0], routes[url][1]).end(routes[url][2]);
});
let origin;
let context;

beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  origin = `http://127.0.0.1:${server.address().port}`;
  context = await playwright.newContext();
});

afterAll(() => {
  server.closeAllConnections();
  server.close();
  return context.dispose();
});

const app = new Hono().get('*', (c) => {
  const [status, headers, body] = routes[c.req.path];
  return c.body(body, status, headers);
});

const clients = {
  fetch: (path) => fetch(origin + path, { redirect: 'manual' }),
  supertest: (path) => supertest(server).get(path),
  axios: (path) => axios.get(origin + path, { validateStatus: null, maxRedirects: 0, proxy: false }),
  Playwright: (path) => context.get(origin + path, { maxRedirects: 0 }),
  'node:http': (path) => new Promise((resolve) => get(origin + path, resolve)),
  Hono: (path) => app.request(path),
};

for (const [name, call] of Object.entries(clients)) {
  test(name, async () => {
    const read = (path) => readResponse(call(path));
    const json = await read('/json');
    h.assertThat(
      json,
      h.allOf(
        hasStatus(200),
        hasContentType(/\+json$/),
        hasCookie('a', '1'),
        hasCookie('b', 'x=y'),
        hasHeader('Set-Cookie', COOKIES[1]),
      ),
    );
    h.assertThat(
      json,
      h.noneOf(hasCookie('Expires'), hasContentType('application/json'), redirectsTo('/json')),
    );
    expect(failureOf(() => h.assertThat(json, hasJsonBody({ items: [{ id: 8 }] }))).mismatches).toEqual([
      { path: '(body).items[0].id', text: 'was <7>, expected <8>' },
    ]);
    expect(messageOf([json], h.hasItem(hasHeader('ETag')))).not.toContain('hush');
    h.assertThat(await read('/string'), hasJsonBody('a'));
    h.assertThat(await read('/empty'), h.allOf(hasBody(''), h.not(hasJsonBody())));
    h.assertThat(await read('/moved'), redirectsTo('/json'));
    if (name !== 'Hono') h.assertThat(await read('/gzip'), hasBody('small'));

    const page = await read('/page');
    for (const matcher of [hasStatus(200), h.not(hasJsonBody({}))]) {
      expect(() => h.assertThat(page, matcher)).toThrow(/status <500> and .*<!doctype html>\\n<h1>Oops/);
    }
    const latin = await read('/latin');
    if (/supertest|axios/.test(name)) {
      expect(() => h.assertThat(latin, h.not(hasBody('€é')))).toThrow(/windows-1252.*responseType/);
    } else h.assertThat(latin, hasBody('€é'));
  });
}

test('a Fetch response is left unconsumed, and a consumed body is refused', async () => {
  const response = await clients.fetch('/json');
  expect(() => h.not(hasJsonBody()).matches(response)).toThrow(/await readResponse/);
  await readResponse(response);
  expect((await response.json()).items.length).toBe(1);
  await expect(readResponse(response)).rejects.toThrow(/already read/);
  const message = await clients['node:http']('/json');
  await readResponse(message);
  await expect(readResponse(message)).rejects.toThrow(/already read/);
});

test('a redirect that was followed cannot be judged', async () => {
  for (const response of [
    await fetch(`${origin}/moved`),
    await axios.get(`${origin}/moved`, { proxy: false }),
  ]) {
    expect(() => h.assertThat(response, h.not(redirectsTo('/json')))).toThrow(/the client followed/);
  }
});

test('a body that is too large or never ends is given up on', async () => {
  const megabyte = new Uint8Array(2 ** 20);
  await expect(
    readResponse(new Response(new ReadableStream({ pull: (stream) => stream.enqueue(megabyte) }))),
  ).rejects.toThrow(/over 64 MB/);
  const previous = h.configure({ timeout: 20 });
  try {
    for (const call of [clients.fetch, clients['node:http']]) {
      await expect(readResponse(call('/endless'))).rejects.toThrow(/timed out/);
    }
  } finally {
    h.configure(previous);
  }
});

test('a matcher that only calls itself "anything" is still asked about a cookie', () => {
  const response = new Response('', { headers: { 'set-cookie': 'sid=1' } });
  expect(verdictOf(response, hasCookie('sid', h.describedAs('anything', '2')))).toBe('mismatch');
});

test('a failure gives the status first, and then the body as it is', async () => {
  const response = await readResponse(new Response('{"error":"No such user"}', { status: 404 }));
  expect(messageOf(response, hasStatus(200))).toContain(
    'but: had the status <404> and the body { error: "No such user" }\n',
  );
});

test('a body that is not JSON is explained by the parser', async () => {
  const response = await readResponse(new Response('{"a":1,}'));
  expect(messageOf(response, hasJsonBody())).toMatch(
    /'\{"a":1,}', which is not JSON \(Expected .* at position 7/,
  );
});

describe('cookies', () => {
  const setting = (cookie) => ({ statusCode: 200, headers: { 'set-cookie': cookie } });

  test('a signed cookie that Express clears is being deleted, and an old cookie with a value is not', async () => {
    const app = requireNatively('express')().get('/', (request, response) => {
      request.secret = 'secret';
      response.clearCookie('sid', { signed: true }).end();
    });
    const verdicts = (response) =>
      [hasCookie('sid'), clearsCookie('sid')].map((matcher) => verdictOf(response, matcher));
    expect(verdicts(await requireNatively('supertest')(app).get('/'))).toEqual(['unjudged', 'match']);
    expect(verdicts(setting('sid=a; Expires=Wed, 21 Oct 2020 07:28:00 GMT'))).toEqual(['match', 'mismatch']);
  });

  test('a domain matches as a browser reads it, and as it was sent', () => {
    const verdictFor = (domain) =>
      verdictOf(setting('sid=a; Domain=.Example.com'), hasCookie('sid', 'a', { domain }));
    expect(['example.com', '.Example.com', 'a.example.com'].map(verdictFor)).toEqual([
      'match',
      'match',
      'mismatch',
    ]);
  });
});

test("the packs take Sinon's matchers", () => {
  const { match } = requireNatively('sinon');
  expect(
    [match.number, match.in([404])].map((matcher) => verdictOf(new Response(''), hasStatus(matcher))),
  ).toEqual(['match', 'mismatch']);
});
