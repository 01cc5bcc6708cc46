// Tries the site that `npm run docs` has built, in Chromium. It opens the files directly, as a reader in a clone does.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { after, before, test } from 'node:test';
import { chromium } from 'playwright-core';
import { publicExports } from '../../scripts/public-api.mjs';

const SITE = new URL('../../site/', import.meta.url);
const PHONE = 390;
const LAPTOP = 1280;

let browser;
/** What each page showed, by its address. */
const pages = new Map();
const errors = [];

async function openTab(width) {
  const tab = await browser.newPage({ viewport: { width, height: 800 } });
  tab.on('pageerror', (error) => errors.push(`${tab.url()}: ${error.message}`));
  return tab;
}

/** Runs in the page. Only a failure, which keeps its columns, and a table of five columns or more may scroll. */
function measure() {
  const all = (selector) => [...document.querySelectorAll(selector)];
  const isCutOff = (box) => box.scrollWidth > box.clientWidth + 1;
  return {
    width: document.documentElement.scrollWidth,
    cutOff: all('table:not(:has(th:nth-child(5))), pre:not(.failure, :has(> .text))')
      .filter(isCutOff)
      .map((box) => box.innerText.slice(0, 60)),
    links: all('a[href], img').map((link) => link.href ?? link.src),
    linksInText: all('.col-content a[href]').map(({ href, innerText }) => `${innerText} ${href}`),
    anchors: all('[id]').map(({ id }) => id),
    text: document.querySelector('.col-content').innerText,
  };
}

before(async () => {
  assert.ok(existsSync(SITE), 'There is no site. Run: npm run build && npm run docs');
  const executablePath =
    process.env.CHROMIUM ?? execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim();
  browser = await chromium.launch({ executablePath });
  const tab = await openTab(PHONE);
  for (const name of readdirSync(SITE, { recursive: true }).filter((file) => file.endsWith('.html'))) {
    await tab.setViewportSize({ width: PHONE, height: 800 });
    await tab.goto(new URL(name, SITE).href);
    await tab.locator('.col-content').waitFor();
    const onPhone = await tab.evaluate(measure);
    await tab.setViewportSize({ width: LAPTOP, height: 800 });
    pages.set(tab.url(), { ...(await tab.evaluate(measure)), onPhone });
  }
  assert.ok(pages.size > publicExports().length);
});
after(() => browser?.close());

const problems = (find) => [...pages].flatMap(([url, page]) => find(page).map((one) => `${url}: ${one}`));
const pageAt = (path) => pages.get(new URL(`${path}.html`, SITE).href);

test('no page is wider than a phone, and no table or code is cut off', () => {
  assert.deepEqual(
    problems(({ onPhone, cutOff }) => [
      ...(onPhone.width > PHONE ? [`${onPhone.width} px`] : []),
      ...onPhone.cutOff,
      ...cutOff,
    ]),
    [],
  );
});

test('every link and anchor within the site resolves', () => {
  const isDead = (link) => {
    const [file, anchor] = link.split('#');
    if (!pages.has(file)) return !file.includes('/media/') || !existsSync(new URL(file));
    return !!anchor && !pages.get(file).anchors.includes(decodeURIComponent(anchor));
  };
  assert.deepEqual(
    problems(({ links }) => links.filter((link) => link.startsWith('file:') && isDead(link))),
    [],
  );
});

test('the page of each export has its import line and a link to the manual', () => {
  const lacking = publicExports().filter(({ name, specifier }) => {
    const [, page] = [...pages].find(([url]) => url.endsWith(`/${specifier.replace('/', '_')}.${name}.html`));
    return !page.text.includes(`{ ${name} } from '${specifier}'`) || !page.text.includes('In the manual: ');
  });
  assert.deepEqual(lacking, []);
});

test('a page that says "cannot judge" links to the explanation', () => {
  const lacksLink = ({ text, linksInText }) =>
    /cannot (be )?judge/.test(text) &&
    !linksInText.some((link) => /cannot (be )?judge|The_three_outcomes/.test(link));
  assert.deepEqual(
    problems((page) => (lacksLink(page) ? ['no link'] : [])),
    [],
  );
});

test('pages show what a reader looks for, and not the helpers of the types', () => {
  assert.match(
    pageAt('functions/hamcrest-ts.throws').text,
    /In other libraries[^]*\.toThrow\(\)[^]*\.to\.throw\(\)/,
  );
  assert.match(pageAt('modules/hamcrest-ts_vitest').text, /setupFiles:/);
  assert.match(pageAt('modules/hamcrest-ts_jest').text, /setupFilesAfterEnv:/);
  assert.doesNotMatch(pageAt('classes/hamcrest-ts.TypeSafeMatcher').text, /TypeToJudge|Write<|TypeNameOf/);
});

/** What is typed, and the end of the address of the first hit. */
const SEARCHES = {
  hasItem: '.hasItem.html',
  'hasItem()': '.hasItem.html',
  'hasItem({ id: 1 })': '.hasItem.html',
  'is(': '.is.html',
  containsInAny: '.containsInAnyOrder.html',
  TypeSafeMatcher: '.TypeSafeMatcher.html',
  toMatchObject: '.hasDeepProperties.html',
  '.toMatchObject': '.hasDeepProperties.html',
  'toThrow()': '.throws.html',
  toBe: '.is.html',
  toEqual: '.equalTo.html',
  toHaveLength: '.hasSize.html',
  'expect(spy).not.toHaveBeenCalledWith(1)': '.wasCalledWith.html',
  'expect.objectContaining': '.hasProperties.html',
  toHaveTextContent: '.hasText.html',
  toMatchInlineSnapshot: '.snapshot.html',
  'assert.deepStrictEqual(a, b)': '.deepStrictEqualTo.html',
  'to.have.members': '.containsInAnyOrder.html',
  'cannot judge': 'The_three_outcomes.html#what-cannot-be-judged',
  '"cannot judge"': 'The_three_outcomes.html#what-cannot-be-judged',
  doubt: 'The_three_outcomes.html#doubts',
  'node:test': 'Runners.html#nodetest-and-other-runners',
  'but: was': 'Failure_messages.html#reading-expected-and-but-was',
  'hamcrest-ts/vitest': 'hamcrest-ts_vitest.html',
  'fake timers': 'Async_code.html#under-fake-timers',
};

async function search(typed) {
  const tab = await openTab(LAPTOP);
  await tab.goto(new URL('index.html', SITE).href);
  await tab.click('#tsd-search-trigger');
  await tab.locator('#tsd-search-status:empty').waitFor({ state: 'attached' });
  await tab.fill('#tsd-search-input', typed);
  const first = tab.locator('#tsd-search-results a, #tsd-search-status > *').first();
  const found = (await first.getAttribute('href', { timeout: 10_000 })) ?? (await first.innerText());
  await tab.close();
  return found;
}

for (const [typed, end] of Object.entries(SEARCHES)) {
  test(`a search for ${typed} leads first to ${end}`, async () => {
    const found = await search(typed);
    assert.ok(found.endsWith(end), found);
  });
}

test('a search that lunr would take for its own syntax says that it found nothing', async () => {
  assert.match(await search('qqq:zzz^ +qqq~'), /No results/);
});

test('no script of a page has thrown', () => assert.deepEqual(errors, []));
