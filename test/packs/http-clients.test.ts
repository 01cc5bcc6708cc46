import { request } from 'node:http';
import * as h from '../../index';
import * as http from '../../packs/http';
import { messageOf, mismatchOf, verdictOf } from '../support/outcome';
import { replies, serve, startServer } from './http-server';

const axios = requireNatively('axios').create({ validateStatus: null, proxy: false });
const got = requireNatively('got').default.extend({ throwHttpErrors: false, retry: { limit: 0 } });
const nodeFetch = requireNatively('node-fetch').default;
const nodeFetch2 = requireNatively('node-fetch-2');
const { request: playwright } = requireNatively('playwright-core');
const supertest = requireNatively('supertest');
const undici = requireNatively('undici');

const fastify = requireNatively('fastify')().all('*', (incoming, reply) =>
  serve(incoming.raw, reply.hijack().raw),
);
let server;
let context;

beforeAll(async () => {
  [server, context] = [await startServer(), await playwright.newContext()];
});

afterAll(async () => {
  server.stop();
  await Promise.all([context.dispose(), fastify.close()]);
});

const at = (path) => server.origin + path;
const replyAt = (path) => replies[/\w+/.exec(path)[0]];
const listsOf = (headers = {}) => Object.entries(headers).map(([name, values]) => [name, [values].flat()]);
const withAxios = (options) => (path, method) =>
  axios({ url: at(path), method, maxRedirects: 0, ...options });
const withSupertest = (path, method) => supertest(server.origin)[method.toLowerCase()](path);

/** These clients keep all that was sent. */
const EXACT = {
  'node-fetch 3': (path, method) => nodeFetch(at(path), { method, redirect: 'manual' }),
  'node-fetch 2': (path, method) => nodeFetch2(at(path), { method, redirect: 'manual' }),
  'node-fetch, uncompressed': (path, method) =>
    nodeFetch(at(path), { method, redirect: 'manual', compress: false }),
  'node:http': (path, method) => new Promise((resolve) => request(at(path), { method }, resolve).end()),
  got: (path, method) => got(at(path), { method, followRedirect: false }),
  'got, uncompressed': (path, method) => got(at(path), { method, followRedirect: false, decompress: false }),
  undici: (path, method) => undici.request(at(path), { method }),
  Playwright: (path, method) => context.fetch(at(path), { method, maxRedirects: 0 }),
  Fastify: (url, method) => fastify.inject({ url, method }),
  'axios with bytes': withAxios({ responseType: 'arraybuffer' }),
  'axios with a stream': withAxios({ responseType: 'stream' }),
  'axios, uncompressed': withAxios({ responseType: 'arraybuffer', decompress: false }),
  'supertest with bytes': (path, method) => withSupertest(path, method).responseType('blob'),
  Lambda(path) {
    const { status = 200, headers, body = '' } = replyAt(path);
    const multiValueHeaders = Object.fromEntries(listsOf(headers));
    return {
      statusCode: status,
      multiValueHeaders,
      body: Buffer.from(body).toString('base64'),
      isBase64Encoded: true,
    };
  },
  'a Response from an app'(path) {
    const { status, headers, body } = replyAt(path);
    const pairs = listsOf(headers).flatMap(([name, values]) => values.map((value) => [name, value]));
    return new Response(body, { status, headers: pairs });
  },
};

/** These decode or parse the body. */
const LOSSY = {
  axios: withAxios(),
  'axios with text': withAxios({ responseType: 'text' }),
  supertest: withSupertest,
};

const MATCHERS = [
  http.hasStatus(200),
  ...['', 'hello', '"hello"', '{"id":7}', /café/, /^a{100000}$/].map(http.hasBody),
  http.hasJsonBody(),
  ...[{ id: 7 }, { id: 'café' }, 'hello', '{"id":7}'].map(http.hasJsonBody),
  ...[Buffer.from('hello'), [0x89, 0, 0xff], []].map(http.hasBodyBytes),
  ...['text/plain; charset=utf-8', 'text/plain; boundary="a;b"', 'text/plain; boundary="a;c"', /json/].map(
    http.hasContentType,
  ),
  ...['content-encoding', 'etag', 'set-cookie'].map(http.hasHeader),
  http.hasHeader('vary', 'a, b'),
  http.hasHeader('set-cookie', /Partitioned/),
  ...['sid', 'u', 'old', 'none'].flatMap((name) => [http.hasCookie(name), http.clearsCookie(name)]),
  http.hasCookie('sid', h.anything(), {
    httpOnly: true,
    sameSite: 'Lax',
    path: '/',
    expires: h.dateAfter(new Date()),
  }),
  http.hasCookie('u', undefined, { secure: true, partitioned: true, maxAge: 60, domain: undefined }),
  http.hasCookie('u', undefined, { httpOnly: true }),
  http.redirectsTo(/\/text$/),
];

const paths = Object.keys(replies).flatMap((name) => [`/${name}`, `/${name}?chunked`]);
const ask = (client, path) => http.readResponse(client(path, replyAt(path).method ?? 'GET'));
const withFetch = (path, method) => fetch(at(path), { method, redirect: 'manual' });

/** For each path, what the matchers say of the response that `fetch` gives. */
const verdictsWithFetch = new Map();

beforeAll(async () => {
  for (const path of paths) {
    const response = await ask(withFetch, path);
    verdictsWithFetch.set(
      path,
      MATCHERS.map((matcher) => verdictOf(response, matcher)),
    );
  }
});

const holdsSecret = (path) => /secret/.test(JSON.stringify(replyAt(path).headers ?? {}));
const failureFor = (response, matcher, verdict) =>
  messageOf(response, verdict === 'match' ? h.not(matcher) : matcher);

test('with fetch, each verdict has a message, which shows no secret', async () => {
  for (const [path, verdicts] of verdictsWithFetch) {
    const response = await ask(withFetch, path);
    const messages = MATCHERS.map((matcher, index) => failureFor(response, matcher, verdicts[index]));
    expect(messages.filter((message) => /secret/.test(message))).toEqual([]);
  }
});

/** These clients throw on these replies themselves. */
const CANNOT_FETCH = /^(supertest.*|got|Playwright) \/rawDeflate|^supertest \/notJson/;

test.each(Object.entries({ ...EXACT, ...LOSSY }))(
  '%s agrees with fetch, or cannot judge and names the fix',
  async (name, client) => {
    const wrong = [];
    for (const path of paths.filter((one) => !CANNOT_FETCH.test(`${name} ${one}`))) {
      const response = await ask(client, path);
      for (const [index, matcher] of MATCHERS.entries()) {
        const [verdict, wanted] = [verdictOf(response, matcher), verdictsWithFetch.get(path)[index]];
        // Any other message is made from the same reply as with fetch, and is tested there.
        const mayDiffer = verdict === 'unjudged' || holdsSecret(path);
        const message = mayDiffer ? failureFor(response, matcher, verdict) : '';
        const isExcused = name in LOSSY && verdict === 'unjudged' && message.includes('responseType');
        if ((verdict !== wanted && !isExcused) || /secret/.test(message)) {
          wrong.push(`${path}: ${verdict}, ${matcher}`);
        }
      }
    }
    expect(wrong).toEqual([]);
  },
  120_000,
);

test('with fetch, each matcher gives the verdicts that the replies were written for', async () => {
  const matching = async (matcher) => {
    const responses = await Promise.all(Object.keys(replies).map((name) => ask(withFetch, `/${name}`)));
    return Object.keys(replies)
      .filter((_, index) => matcher.matches(responses[index]))
      .join(' ');
  };
  expect(await matching(http.hasBody('hello'))).toBe(
    'notJson text marked wide parameters gzip deflate rawDeflate brotli',
  );
  expect(await matching(http.hasJsonBody({ id: 7 }))).toBe('json jsonAsText');
  expect(await matching(http.hasBody(/café/))).toBe('accent latin latinJson');
  expect(await matching(http.hasContentType('text/plain; boundary="a;c"'))).toBe('');
  expect(await matching(h.allOf(...MATCHERS.slice(-4, -2), http.clearsCookie('old')))).toBe('cookies');
  expect(await matching(h.anyOf(MATCHERS.at(-2), http.hasCookie('old')))).toBe('');
});

test.each([
  { name: 'fetch', call: () => fetch(at('/login')), setting: "redirect: 'manual'" },
  { name: 'node-fetch', call: () => nodeFetch(at('/login')), setting: "redirect: 'manual'" },
  { name: 'axios', call: () => axios(at('/login')), setting: 'maxRedirects: 0' },
  { name: 'got', call: () => got(at('/login')), setting: 'followRedirect: false' },
  { name: 'supertest', call: () => withSupertest('/login', 'GET').redirects(1), setting: '.redirects(0)' },
  {
    name: 'undici',
    call: () =>
      undici.request(at('/login'), {
        dispatcher: new undici.Agent().compose(undici.interceptors.redirect({ maxRedirections: 1 })),
      }),
    setting: 'maxRedirections: 0',
  },
])('after $name followed a redirect, what that redirect said cannot be judged', async ({ call, setting }) => {
  const response = await http.readResponse(call());
  expect(verdictOf(response, http.hasStatus(200))).toBe('match');
  for (const matcher of [
    http.hasCookie('sid'),
    http.clearsCookie('sid'),
    http.hasHeader('Set-Cookie'),
    http.redirectsTo('/text'),
  ]) {
    expect(verdictOf(response, matcher)).toBe('unjudged');
    expect(mismatchOf(response, matcher)).toContain(setting);
  }
});

test.each(['got', 'Fastify', 'Lambda'])('%s needs no readResponse', async (name) => {
  expect(verdictOf(await EXACT[name]('/json', 'GET'), http.hasJsonBody({ id: 7 }))).toBe('match');
  expect(verdictOf(await EXACT[name]('/brotli', 'GET'), http.hasBody('hello'))).toBe('match');
});

test.each(['node-fetch 2', 'node-fetch 3'])('a response of %s is left unconsumed', async (name) => {
  const response = await EXACT[name]('/large', 'GET');
  expect((await http.readResponse(response)).text()).toBe(await response.text());
});

test('the result of readResponse has methods that are not enumerable', async () => {
  const response = await ask(withFetch, '/json');
  expect([
    response.text(),
    response.json(),
    response.header('Content-Type'),
    response.header('etag'),
  ]).toEqual(['{"id":7}', { id: 7 }, 'application/json', undefined]);
  response.bytes().fill(0);
  expect([...response.bytes()]).toEqual([...Buffer.from('{"id":7}')]);
  expect(Object.keys(response)).toEqual(['status']);
  expect((await ask(withFetch, '/text')).json).toThrow('had the body "hello", which is not JSON');
  expect((await ask(LOSSY.axios, '/json')).text).toThrow("responseType: 'arraybuffer'");
});

test("Express's cookies", async () => {
  const app = requireNatively('express')().get('/', (_request, response) => {
    response.clearCookie('sid').cookie('u', 'a b', { path: '/a' }).cookie('u', 'c', { path: '/c' }).end();
  });
  const response = await supertest(app).get('/');
  const matchers = [
    http.clearsCookie('sid'),
    http.hasCookie('sid', ''),
    http.hasCookie('u', 'a%20b', { path: '/a' }),
  ];
  expect(verdictOf(response, h.allOf(...matchers, ...['u'].map(http.hasCookie)))).toBe('match');
  expect(verdictOf(response, http.hasCookie('sid'))).toBe('unjudged');
});

test('a pattern that only the parameters of a content type match cannot be judged', async () => {
  expect(verdictOf(await ask(withFetch, '/text'), http.hasContentType(/charset/))).toBe('unjudged');
});

test('a response of an unknown client is not printed', () => {
  const message = messageOf({ code: 200, headers: { cookie: 'secret' } }, http.hasStatus(200));
  expect(message).toMatch(/the keys \["code", "headers"], not an HTTP response/);
});

test('the body of a whatwg-fetch response is read without a FileReader', async () => {
  const { Response: Polyfill } = requireNatively('whatwg-fetch');
  const bodies = ['hello', new TextEncoder().encode('hello'), null];
  const responses = await Promise.all(bodies.map((body) => http.readResponse(new Polyfill(body))));
  expect(responses.map((response) => response.text())).toEqual(['hello', 'hello', '']);
});

test('a relative location cannot be judged after node-fetch 2 has made it absolute', async () => {
  const [two, three] = await Promise.all(
    ['node-fetch 2', 'node-fetch 3'].map((name) => EXACT[name]('/login', 'GET')),
  );
  for (const matcherOf of [http.redirectsTo, (text) => http.hasHeader('Location', text)]) {
    const verdicts = (response) =>
      ['/text', /^\/text/, 'text', at('/text'), '/other', 'http://['].map((text) =>
        verdictOf(response, matcherOf(text)),
      );
    expect(verdicts(two)).toEqual(['unjudged', 'unjudged', 'unjudged', 'match', 'mismatch', 'mismatch']);
    expect(verdicts(three)).toEqual(['match', 'match', 'mismatch', 'mismatch', 'mismatch', 'mismatch']);
  }
  const byHost = h.having('host', (location) => new URL(location).host, 'a.example');
  expect(verdictOf(two, http.redirectsTo(byHost))).toBe('mismatch');
});
