import { once } from 'node:events';
import { createServer } from 'node:http';
import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from 'node:zlib';

const JSON_TYPE = { 'content-type': 'application/json' };
const TEXT_TYPE = { 'content-type': 'text/plain' };
const COOKIES = [
  'sid=secret1; Path=/; Expires=Wed, 21 Oct 2099 07:28:00 GMT; HttpOnly; samesite=LAX',
  'u=secret2%20b; Secure; Max-Age=60; Partitioned',
  'old=; Expires=Thu, 01 Jan 1970 00:00:00 GMT',
];
const compressed = (coding, body) => ({ headers: { ...TEXT_TYPE, 'content-encoding': coding }, body });

/** Awkward replies. The server gives each with a Content-Length, and in chunks. */
export const replies = {
  json: { headers: JSON_TYPE, body: '{"id":7}' },
  twice: { headers: JSON_TYPE, body: JSON.stringify('{"id":7}') },
  string: { headers: JSON_TYPE, body: '"hello"' },
  notJson: { status: 500, headers: JSON_TYPE, body: 'hello' },
  jsonAsText: { headers: TEXT_TYPE, body: '{"id":7}' },
  text: { headers: { 'content-type': 'text/plain; charset=UTF-8' }, body: 'hello' },
  marked: { headers: TEXT_TYPE, body: '\uFEFFhello' },
  accent: { headers: TEXT_TYPE, body: 'café' },
  latin: { headers: { 'content-type': 'text/plain; charset=latin1' }, body: Buffer.from('café', 'latin1') },
  unmarkedLatin: { headers: TEXT_TYPE, body: Buffer.from('café', 'latin1') },
  latinJson: {
    headers: { 'content-type': 'application/json; charset=latin1' },
    body: Buffer.from('{"id":"café"}', 'latin1'),
  },
  wide: {
    headers: { 'content-type': 'text/plain; charset=utf-16le' },
    body: Buffer.from('hello', 'utf16le'),
  },
  binary: { headers: { 'content-type': 'image/png' }, body: Buffer.of(0x89, 0, 0xff) },
  // It is larger than the buffer of a stream.
  large: { headers: TEXT_TYPE, body: 'a'.repeat(100_000) },
  parameters: { headers: { 'content-type': 'text/plain; boundary="a;b"' }, body: 'hello' },
  gzip: compressed('gzip', gzipSync('hello')),
  deflate: compressed('deflate', deflateSync('hello')),
  rawDeflate: compressed('deflate', deflateRawSync('hello')),
  brotli: compressed('br', brotliCompressSync('hello')),
  noContent: { status: 204 },
  notModified: { status: 304, ...compressed('gzip', undefined) },
  head: { method: 'HEAD', ...compressed('gzip', undefined) },
  cookies: { headers: { 'set-cookie': COOKIES, 'x-token': 'secret3', vary: ['a', 'b'] } },
  login: { status: 302, headers: { 'set-cookie': COOKIES[0], location: '/text' } },
};

export function serve(request, response) {
  const [, name, query] = /^\/(\w+)(.*)/.exec(request.url);
  const { status = 200, headers, body } = replies[name];
  const length = body && !query ? { 'content-length': Buffer.byteLength(body) } : {};
  response.writeHead(status, { ...headers, ...length }).end(body);
}

export async function startServer(handler = serve) {
  // On a busy machine, a client could reuse a connection just as the server closes it for being idle.
  const server = createServer({ keepAliveTimeout: 600_000 }, handler).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const stop = () => {
    server.closeAllConnections();
    server.close();
  };
  return { origin: `http://127.0.0.1:${server.address().port}`, stop };
}
