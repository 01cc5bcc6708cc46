/**
 * @jest-environment jsdom
 * @jest-environment-options { "customExportConditions": ["node"] }
 */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import axios from 'axios';
import { fetch as whatwgFetch } from 'whatwg-fetch';
import * as h from '../../index';
import * as file from '../../packs/file';
import * as http from '../../packs/http';
import { verdictOf } from '../support/outcome';
import { serve, startServer } from './http-server';

test('files can be read without a global TextDecoder', () => {
  expect(typeof TextDecoder).toBe('undefined');
  const folder = mkdtempSync(join(tmpdir(), 'hamcrest-files-'));
  const path = join(folder, 'a.txt');
  writeFileSync(path, 'café');
  const onFile = h.allOf(
    file.hasFileText('café', { encoding: 'utf8' }),
    file.hasFileBytes(Buffer.from('café')),
    file.hasSameContentAs(Buffer.from(path)),
  );
  const verdicts = [verdictOf(path, onFile), verdictOf(folder, file.hasFileTree({ 'a.txt': 'café' }))];
  rmSync(folder, { recursive: true });
  expect(verdicts).toEqual(['match', 'match']);
});

test('the body of a whatwg-fetch response is read, and is left unconsumed', async () => {
  const { origin, stop } = await startServer((request, response) => {
    serve(request, response.setHeader('access-control-allow-origin', '*'));
  });
  try {
    const response = await whatwgFetch(`${origin}/json`);
    expect(verdictOf(await http.readResponse(response), http.hasJsonBody({ id: 7 }))).toBe('match');
    expect(await response.json()).toEqual({ id: 7 });
  } finally {
    stop();
  }
});

test('responses can be read, from both adapters of axios and from node:http', async () => {
  const { origin, stop } = await startServer((request, response) => {
    serve(request, response.setHeader('access-control-allow-origin', '*'));
  });
  const ask = (path, adapter) => axios.get(origin + path, { adapter, proxy: false });
  try {
    for (const adapter of ['xhr', 'http']) {
      expect(verdictOf(await ask('/accent', adapter), http.hasBody('café'))).toBe('match');
      expect(verdictOf(await ask('/json', adapter), http.hasJsonBody({ id: 7 }))).toBe('match');
      expect(verdictOf(await ask('/twice?chunked', adapter), http.hasJsonBody({ id: 7 }))).toBe('mismatch');
    }
    expect(verdictOf(await ask('/json', 'xhr'), http.hasHeader('x-absent'))).toBe('mismatch');
    expect(verdictOf(await ask('/cookies', 'xhr'), http.hasCookie('sid'))).toBe('unjudged');
    const response = await http.readResponse(new Promise((resolve) => get(`${origin}/brotli`, resolve)));
    expect(response.text()).toBe('hello');
  } finally {
    stop();
  }
});
