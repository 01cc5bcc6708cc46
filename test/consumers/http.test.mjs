import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer, get } from 'node:http';
import { after, test } from 'node:test';
import { gzipSync } from 'node:zlib';
import axios from 'axios';
import * as h from 'hamcrest-ts';
import {
  hasBody,
  hasContentType,
  hasCookie,
  hasHeader,
  hasJsonBody,
  hasStatus,
  readResponse,
  redirectsTo,
} from 'hamcrest-ts/http';
import { Hono } from 'hono';
import { request as playwright } from 'playwright-core';
import supertest from 'supertest';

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
}).listen(0, '127.0.0.1');
await once(server, 'listening');
const origin = `http://127.0.0.1:${server.address().port}`;
const context = await playwright.newContext();
after(() => (server.closeAllConnections(), server.close(), context.dispose()));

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
    assert.throws(() => h.assertThat(json, hasJsonBody({ items: [{ id: 8 }] })), {
      mismatches: [{ path: '(body).items[0].id', text: 'was <7>, expected <8>' }],
    });
    assert.throws(
      () => h.assertThat([json], h.hasItem(hasHeader('ETag'))),
      ({ message }) => !message.includes('hush'),
    );
    h.assertThat(await read('/string'), hasJsonBody('a'));
    h.assertThat(await read('/empty'), h.allOf(hasBody(''), h.not(hasJsonBody())));
    h.assertThat(await read('/moved'), redirectsTo('/json'));
    if (name !== 'Hono') h.assertThat(await read('/gzip'), hasBody('small'));

    const page = await read('/page');
    for (const matcher of [hasStatus(200), h.not(hasJsonBody({}))]) {
      assert.throws(() => h.assertThat(page, matcher), /<!doctype html> <h1>Oops/);
    }
    const latin = await read('/latin');
    if (/supertest|axios/.test(name)) {
      assert.throws(() => h.assertThat(latin, h.not(hasBody('€é'))), /windows-1252.*responseType/);
    } else h.assertThat(latin, hasBody('€é'));
  });
}

test('a Fetch response is left unconsumed, and a consumed body is refused', async () => {
  const response = await clients.fetch('/json');
  assert.throws(() => h.not(hasJsonBody()).matches(response), /await readResponse/);
  await readResponse(response);
  assert.equal((await response.json()).items.length, 1);
  await assert.rejects(readResponse(response), /already read/);
  const message = await clients['node:http']('/json');
  await readResponse(message);
  await assert.rejects(readResponse(message), /already read/);
});

test('a redirect that was followed cannot be judged', async () => {
  for (const response of [
    await fetch(`${origin}/moved`),
    await axios.get(`${origin}/moved`, { proxy: false }),
  ]) {
    assert.throws(() => h.assertThat(response, h.not(redirectsTo('/json'))), /the client followed/);
  }
});

test('a body that is too large or never ends is given up on', async (t) => {
  const megabyte = new Uint8Array(2 ** 20);
  await assert.rejects(
    readResponse(new Response(new ReadableStream({ pull: (stream) => stream.enqueue(megabyte) }))),
    /over 64 MB/,
  );
  const previous = h.configure({ timeout: 20 });
  t.after(() => h.configure(previous));
  for (const call of [clients.fetch, clients['node:http']]) {
    await assert.rejects(readResponse(call('/endless')), /timed out/);
  }
});
