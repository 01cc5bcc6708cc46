import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { test } from 'node:test';
import { allOf, assertThat, not } from 'hamcrest-ts';
import { isVisible } from 'hamcrest-ts/dom';
import {
  hasBody,
  hasContentType,
  hasCookie,
  hasHeader,
  hasStatus,
  readResponse,
  redirectsTo,
} from 'hamcrest-ts/http';
import { chromium } from 'playwright-core';
import { assertFailuresShown, here, succeed } from './support.mjs';

const LIBRARY = '/node_modules/hamcrest-ts/dist/index.js';
const DOM = '/node_modules/hamcrest-ts/dist/dom.js';
const STRICT = '/node_modules/hamcrest-ts/dist/strict.js';
const SNAPSHOT = '/node_modules/hamcrest-ts/dist/snapshot.js';
const ARIA = '/node_modules/dom-accessibility-api/dist';
const SCRIPTS = ['/node_modules/sinon/pkg/sinon.js', '/specs/shared.cjs'];
const PAGE = `<!doctype html><meta charset="utf-8"><body>
  <script type="importmap">{ "imports": { "hamcrest-ts": "${LIBRARY}", "hamcrest-ts/dom": "${DOM}", "dom-accessibility-api": "${ARIA}/index.mjs" } }</script>
  <script src="${SCRIPTS[0]}"></script><script>exports = {};</script><script src="${SCRIPTS[1]}"></script>`;

function serve(request, response) {
  if (request.url === '/moved') return response.writeHead(302, { location: '/' }).end();
  response.setHeader('set-cookie', 'sid=1').setHeader('vary', ['a', 'b']);
  const isScript =
    [LIBRARY, DOM, STRICT, SNAPSHOT, ...SCRIPTS].includes(request.url) ||
    /^\/specs\/[\w-]+\.mjs$/.test(request.url) ||
    request.url.startsWith(ARIA);
  response.setHeader('content-type', isScript ? 'text/javascript' : 'text/html');
  response.end(isScript ? readFileSync(join(here, request.url)) : PAGE);
}

test('Chromium, with no bundler', { timeout: 120_000 }, async (t) => {
  const server = createServer(serve).listen(0, '127.0.0.1');
  t.after(() => server.close());
  await once(server, 'listening');
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? succeed('which', ['chromium']).trim(),
  });
  t.after(() => browser.close());
  const page = await browser.newPage();
  const response = await page.goto(`http://127.0.0.1:${server.address().port}/moved`);
  assertThat(response, allOf(hasStatus(200), hasContentType('text/html'), hasHeader('vary', 'a, b')));
  assertThat(await readResponse(response), hasBody(/importmap/));
  assert.throws(() => assertThat(response, hasStatus(404)), /was <200>/);
  assert.throws(() => assertThat(response, not(hasCookie('sid'))), /hides cookies/);
  assert.throws(() => assertThat(response, not(redirectsTo('/'))), /maxRedirects: 0/);

  const results = await page.evaluate(async () => {
    const outcomes = [];
    for (const [name, run] of (await import('/specs/browser.mjs')).tests) {
      outcomes.push(
        await Promise.resolve()
          .then(run)
          .then(
            () => 'passed',
            (error) => `${name}: ${error.stack}`,
          ),
      );
    }
    return outcomes;
  });
  assert.deepEqual(results.slice(0, -2), Array(8).fill('passed'));
  assert.throws(() => assertThat(page.locator('body'), not(isVisible())), /but: was a Playwright locator/);
  const ofSnapshots = await page.evaluate(async (entry) => {
    const { snapshot } = await import(entry);
    return [snapshot([1]), snapshot([2]), snapshot()].map((matcher) => matcher.matches([1]));
  }, SNAPSHOT);
  assert.deepEqual(ofSnapshots, [true, false, false]);
  const warning = page.waitForEvent('console', (message) => message.type() === 'warning');
  const failure = await page.evaluate(async (strict) => {
    const { inDoubt } = await import('/specs/browser.mjs');
    inDoubt();
    await import(strict);
    try {
      return inDoubt();
    } catch (error) {
      return error.stack;
    }
  }, STRICT);
  assert.match((await warning).text(), /^HamcrestWarning: .*browser\.mjs:\d+:\d+\n[^]*in doubt/);
  assert.match(failure, /in doubt[^]*Hint: .*\n.*browser\.mjs:\d+/);
  assertFailuresShown(results.slice(-2).join('\n'), 'browser.mjs');
});
