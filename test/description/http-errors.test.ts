// The error of an HTTP client shows what was asked and answered, and no credential.
import { once } from 'node:events';
import { createServer } from 'node:http';
import * as h from '../../index';
import { messageOf, rejectionOf } from '../support/outcome';

const [axios, superagent] = ['axios', 'superagent'].map(requireNatively);
const headers = { authorization: 'Bearer SECRET', 'x-trace': 'SECRET' };
const server = createServer((_request, response) => {
  response
    .writeHead(500, { 'content-type': 'application/json', 'set-cookie': 'id=SECRET' })
    .end('{"error":"no database"}');
});
let host;

beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  host = `127.0.0.1:${server.address().port}`;
});
afterAll(() => {
  server.closeAllConnections();
  server.close();
});

const PATH = '/orders?page=2&token=SECRET';
const CLIENTS = {
  axios: (base) => axios.post(base + PATH, { password: 'SECRET' }, { headers }),
  'axios with a base': (baseURL) => axios.create({ baseURL, headers }).post(PATH),
  'axios with fetch': () => axios.post(`http://${host}${PATH}`, {}, { headers, adapter: 'fetch' }),
  got: async (base) => (await importNatively('got')).default.post(base + PATH, { headers }),
  superagent: (base) => superagent.post(base + PATH).set(headers),
};

test.each(Object.keys(CLIENTS))('%s', async (name) => {
  const error = await rejectionOf(h.promiseThat(CLIENTS[name](`http://ann:SECRET@${host}`), h.fulfilled()));
  for (const part of [
    'method: "POST"',
    `url: "http://${host}/orders?page=2&token=…"`,
    'status: 500',
    'no database',
  ]) {
    expect(error.message).toContain(part);
  }
  expect(JSON.stringify(error) + error.cause.stack).not.toMatch(/SECRET|authorization/i);
});

test.each([
  ['a body that is a stream', () => axios.get(`http://${host}`, { headers, responseType: 'stream' })],
  ['a request that was aborted', () => axios.get(`http://${host}`, { headers, signal: AbortSignal.abort() })],
  [
    'an error that wraps it',
    () =>
      axios
        .get(`http://${host}`, { headers })
        .catch((cause) => Promise.reject(new Error('Sync failed', { cause }))),
  ],
])('%s shows no header either', async (_title, request) => {
  const message = messageOf(await rejectionOf(request()), h.isNull());
  expect([message.includes('method: "GET"'), message.includes('SECRET')]).toEqual([true, false]);
});

test('an error of your own keeps a request that has no headers', () => {
  const error = Object.assign(new Error('No'), { request: { method: 'GET', url: '/a', id: 7 } });
  expect(messageOf(error, h.isNull())).toContain('{ request: { method: "GET", url: "/a", id: 7 } }');
});
