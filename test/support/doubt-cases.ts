import { join } from 'node:path';
import * as h from '../../index';
import * as dom from '../../packs/dom';
import * as file from '../../packs/file';
import * as http from '../../packs/http';
import { folderOf } from './folders';

const { JSDOM } = requireNatively('jsdom');

export function spyCalledWith(...calls) {
  const spy = jest.fn();
  for (const args of calls) spy(...args);
  return spy;
}

class Job {
  state = 'dead';
}
class OutOfStock extends Error {}

const { document } = new JSDOM().window;
function element(html) {
  const holder = document.body.appendChild(document.createElement('div'));
  holder.innerHTML = html;
  return holder.firstChild;
}
function inShadow(html) {
  const host = element('<div></div>');
  host.attachShadow({ mode: 'open' }).innerHTML = html;
  return host;
}
const response = (statusCode, headers, body = '') => ({ statusCode, headers, body });
const crash = () => {
  throw new TypeError('No cart at all');
};
const crashed = { status: 'rejected', reason: new TypeError('No cart at all') };
const dead = { id: 1, state: 'dead' };

/** `within` puts what is in doubt, or one of its two clear forms, into the whole matcher. */
const object = (actual, within, plain = { state: 'dead' }, likely = h.hasProperties) => ({
  actual,
  written: within(plain),
  likely: within(likely(plain)),
  literal: within(h.equalTo(plain)),
  advice: new RegExp(`write ${likely.name}\\(.* equalTo\\(`),
});
const text = (actual, within, part) => ({
  actual,
  written: within(part),
  likely: within(h.containsString(part)),
  literal: within(h.equalTo(part)),
  advice: /containsString\(.* equalTo\(/,
});
const call = (actual, written, inCalls, first, all = first) => ({
  actual,
  written,
  likely: h.hasCalls(inCalls(h.startsWithItems(...first))),
  literal: h.hasCalls(inCalls(all)),
  advice: /hasCalls\(.*startsWithItems.* hasCalls\(.*\[…]/,
});
const argument = (actual, one) => ({
  actual,
  written: h.hasCalls(h.hasItem(one)),
  likely: h.hasCalls(h.hasItem(h.hasItem(one))),
  literal: h.hasCalls(h.hasItem(h.equalTo(one))),
  advice: /hasItem\(hasItem\(.* hasCalls\(hasItem\(equalTo\(/,
});
const otherError = (actual, factory, ...message) => ({
  actual,
  written: factory(OutOfStock, ...message),
  likely: factory(),
  literal: factory(h.instanceOf(OutOfStock), ...message),
  advice: new RegExp(`${factory.name}\\(\\).* ${factory.name}\\(instanceOf\\(OutOfStock\\)\\)`),
  hasHint: false,
});
const some = (actual, written, each) => ({
  actual,
  written,
  likely: h.anyOf(...each),
  literal: h.allOf(...each),
  advice: /anyOf\(.* allOf\(/,
  hasHint: false,
});
const chunks = (actual, word) => ({
  actual,
  written: h.hasItem(word),
  likely: h.having('text', (list) => list.map((chunk) => Buffer.from(chunk).toString()), h.hasItem(word)),
  literal: h.hasItem(h.equalTo(word)),
  advice: /encoding.* hasItem\(equalTo\(/,
});
const many = Array.from({ length: 200 }, (_, index) => `n${index}`);

/** Each has a value, a matcher that mismatches it as `written`, the two matchers that its `advice` leads to, and whether that is a hint too. */
export const DOUBTS = {
  'an item with more keys': object([dead], h.hasItem),
  'an item of a Set': object(new Set([dead]), h.hasItem),
  // Without `not`, its hint is about `equivalentTo`.
  'an instance with only that key': { ...object([new Job()], h.hasItem), hasHint: false },
  'more keys further in': object([{ job: dead }], h.hasItem, { job: { state: 'dead' } }, h.hasDeepProperties),
  'an item under a pattern': object({ members: [dead] }, (one) =>
    h.hasDeepProperties({ members: h.hasItem(one) }),
  ),
  'an item inside equalTo': object({ members: [dead] }, (one) => h.equalTo({ members: h.hasItem(one) })),
  'one of two items': object([dead], (one) => h.hasItem(h.anyOf(null, one))),
  'a property': object({ job: dead }, (one) => h.hasProperty('job', one)),
  'one of several properties': object({ job: dead, n: 1 }, (one) => h.hasProperties({ job: one })),
  'a list as a property': object({ jobs: [dead] }, (one) => h.hasProperty('jobs', [one])),
  'an entry': object(new Map([['a', dead]]), (one) => h.hasEntry('a', one)),
  'every item': object([dead], h.everyItem),
  'exactly the items': object([1, dead], (one) => h.containsExactly(1, one)),
  'the items in any order': object([1, dead], (one) => h.containsInAnyOrder(one, 1)),
  'a part at any depth': { ...object({ a: [dead] }, h.containsAnywhere), hasHint: false },
  'an argument with more keys': object(spyCalledWith(['a', dead]), (one) => h.wasCalledWith('a', one)),
  'a list of calls': object(spyCalledWith([dead]), (one) => h.hasCalls([[one]])),
  'a result': object(() => dead, h.returns),
  'a fulfilled value': object({ status: 'fulfilled', value: dead }, h.fulfilled),
  'a reason': object({ status: 'rejected', reason: Object.assign(new Error('a'), dead) }, h.rejected),
  'JSON text': object(JSON.stringify(dead), h.parsesAsJson),
  'a JSON body': object(response(200, {}, JSON.stringify(dead)), http.hasJsonBody),
  'a query': object('/cb?token=abc&x=2', (query) => h.hasUrlParts({ query }), { token: h.anything() }),
  'a check of a custom matcher': object({ job: dead }, (one) =>
    h.defineMatcher('object', 'a queue', (_queue, check) => check.property('job', one)),
  ),
  'the text of an element': text(element('<p>Could not cancel: undefined</p>'), dom.hasText, 'undefined'),
  'the text of a shadow root': text(inShadow('<p>Loading…</p>'), dom.hasText, 'Loading'),
  'an accessible name': text(element('<button>Delete all</button>'), dom.hasAccessibleName, 'Delete'),
  'an accessible description': text(
    element('<button title="Too late">a</button>'),
    dom.hasAccessibleDescription,
    'late',
  ),
  'a body': text(response(500, {}, 'Error: stack at a.js'), http.hasBody, 'stack'),
  'a header': text(
    response(200, { 'cache-control': 'public, max-age=60' }),
    (one) => http.hasHeader('cache-control', one),
    'public',
  ),
  'a cookie header': text(
    response(200, { 'set-cookie': 'sid=secret; Path=/' }),
    (one) => http.hasHeader('Set-Cookie', one),
    'sid',
  ),
  'a redirect': text(response(302, { location: '/login?next=/cart' }), http.redirectsTo, '/login'),
  'a file': text(join(folderOf({ log: 'a password' }), 'log'), file.hasFileText, 'password'),
  'a file with a last line feed': {
    ...text(join(folderOf({ log: 'password\n' }), 'log'), file.hasFileText, 'password'),
    hasHint: false,
  },
  'a message': text(crashed.reason, h.hasMessage, 'No cart'),
  'a thrown message': text(crash, (one) => h.throws(TypeError, one), 'No cart'),
  'a rejected message': text(crashed, (one) => h.rejected(TypeError, one), 'No cart'),
  'a call with more arguments': call(
    spyCalledWith(['bob', 1], ['ann', 40]),
    h.wasCalledWith('ann'),
    h.hasItem,
    ['ann'],
  ),
  'a call without its anything()': call(
    spyCalledWith(['purge']),
    h.wasCalledWith('purge', h.anything()),
    h.hasItem,
    ['purge'],
    ['purge', h.anything()],
  ),
  'the last call': call(spyCalledWith(['ann', 40]), h.wasLastCalledWith('ann'), h.endsWithItems, ['ann']),
  'the only call': call(spyCalledWith(['ann', 40]), h.wasCalledOnceWith('ann'), (one) => [one], ['ann']),
  'the second call': call(
    spyCalledWith([], ['ann', 40]),
    h.wasNthCalledWith(2, 'ann'),
    (one) => h.hasProperty(1, one),
    ['ann'],
  ),
  'more arguments and more keys': {
    ...call(
      spyCalledWith([dead, 40]),
      h.wasCalledWith({ id: 1 }),
      h.hasItem,
      [h.hasProperties({ id: 1 })],
      [{ id: 1 }],
    ),
    advice: /startsWithItems.* Also, .*hasProperties/,
  },
  'an argument for a call': argument(spyCalledWith(['boom']), 'boom'),
  'an argument among many calls': argument(spyCalledWith(...many.map((one) => [one])), 'n150'),
  'a matcher of an argument': argument(spyCalledWith([{ id: 1 }]), h.hasProperty('id', 1)),
  'another thrown error': otherError(crash, h.throws),
  'another error with a message': otherError(crash, h.throws, /stock/),
  'another rejection': otherError(crashed, h.rejected),
  'some items': some(['admin', 'reader'], h.hasItems('root', 'admin'), [
    h.hasItem('root'),
    h.hasItem('admin'),
  ]),
  'one of many items': some(['n9'], h.hasItems(...many), many.map(h.hasItem)),
  'some classes': some(element('<li class="row selected"></li>'), dom.hasClass('disabled', 'selected'), [
    dom.hasClass('disabled'),
    dom.hasClass('selected'),
  ]),
  'some classes in one string': some(
    element('<li class="row selected"></li>'),
    dom.hasClass('selected hidden'),
    [dom.hasClass('selected'), dom.hasClass('hidden')],
  ),
  'a chunk of bytes': chunks([Buffer.from('bad')], 'bad'),
  'one of many chunks': chunks(
    [...many, 'bäd'].map((one) => new TextEncoder().encode(one)),
    'bäd',
  ),
  'a list of things to look for': {
    actual: { tokens: ['s3cret'] },
    written: h.containsAnywhere(['s3cret', 'other']),
    likely: h.containsAnywhere(h.anyOf('s3cret', 'other')),
    literal: h.containsAnywhere(h.equalTo(['s3cret', 'other'])),
    advice: /anyOf\(.* equalTo\(/,
  },
  'an entry of a directory': {
    actual: folderOf({ tmp: '', src: '' }),
    written: file.hasDirectoryEntries(['tmp']),
    likely: file.hasDirectoryEntries(h.hasItem('tmp')),
    literal: file.hasDirectoryEntries(h.hasSameItemsAs(['tmp'])),
    advice: /hasItem\(.* hasSameItemsAs\(/,
  },
};
