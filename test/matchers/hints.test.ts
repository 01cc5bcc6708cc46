import { Readable } from 'node:stream';
import dayjs from 'dayjs';
import { DateTime } from 'luxon';
import { of } from 'rxjs';
import * as h from '../../index';
import { hasFormValue, hasRole, hasText, isInDocument, isVisible } from '../../packs/dom';
import { redirectsTo } from '../../packs/http';
import { messageOf } from '../support/outcome';

const { JSDOM } = requireNatively('jsdom');

class User {
  id = 1;
}
class BillingError extends Error {
  code = 'CARD';
}
const throwing = (error) => () => {
  throw error;
};
const declined = throwing(new BillingError('Card not found'));
const spy = (...args) => {
  const fn = jest.fn();
  fn(...args);
  return fn;
};
const element = (html) => JSDOM.fragment(html).firstChild;
const redirect = new Response(null, { status: 302, headers: { location: '/login?b=2&a=1' } });
const IN_ANY_ORDER = h.hasUrlParts({ pathname: '/login', query: { a: '1', b: '2' } });
const AFTER = h.dateAfter(new Date(0));
const hintsIn = (message) => message.match(/Hint: .*/g) ?? [];

// Each row has a value, a first guess, words of its hint, and what the hint leads to.
test.each([
  [new User(), h.equalTo({ id: 1 }), 'equivalentTo', h.equivalentTo({ id: 1 })],
  [{ id: 1, x: undefined }, h.equalTo({ id: 1 }), 'equivalentTo', h.equivalentTo({ id: 1 })],
  [{ id: 1 }, h.is({ id: 1, x: undefined }), 'equivalentTo', h.equivalentTo({ id: 1, x: undefined })],
  [{ by: [new User()] }, h.equalTo({ by: [{ id: 1 }] }), 'equivalentTo', h.equivalentTo({ by: [{ id: 1 }] })],
  [[new User()], h.hasItem({ id: 1 }), 'equivalentTo', h.hasItem(h.equivalentTo({ id: 1 }))],
  [[new User()], h.containsExactly({ id: 1 }), 'equivalentTo', h.containsExactly(h.equivalentTo({ id: 1 }))],
  [
    [new User()],
    h.containsInAnyOrder({ id: 1 }),
    'equivalentTo',
    h.containsInAnyOrder(h.equivalentTo({ id: 1 })),
  ],
  [
    [new User()],
    h.hasSameItemsAs([{ id: 1 }]),
    'equivalentTo',
    h.equivalentTo([{ id: 1 }], { anyOrder: true }),
  ],
  [spy(new User()), h.wasCalledWith({ id: 1 }), 'equivalentTo', h.wasCalledWith(h.equivalentTo({ id: 1 }))],
  [
    { a: { b: 1, c: 2 } },
    h.hasProperties({ a: { b: 1 } }),
    'hasDeepProperties',
    h.hasDeepProperties({ a: { b: 1 } }),
  ],
  [declined, h.throws(BillingError, 'not found'), 'containsString', h.throws(BillingError, /not found/)],
  [new Error('a b'), h.hasMessage('b'), 'a RegExp', h.hasMessage(/b/)],
  [element('<p>2 left</p>'), hasText('left'), 'containsString', hasText(h.containsString('left'))],
  [
    declined,
    h.throws(BillingError, h.hasProperties({ code: 'CARD' })),
    'assertRejects',
    h.throws(h.allOf(h.instanceOf(BillingError), h.hasProperties({ code: 'CARD' }))),
  ],
  [
    spy('delete', 7),
    h.wasCalledWith('delete'),
    'hasCalls',
    h.hasCalls(h.hasItem(h.startsWithItems('delete'))),
  ],
  [
    spy('delete', 7),
    h.wasLastCalledWith('delete'),
    'hasCalls',
    h.hasCalls(h.hasItem(h.startsWithItems('delete'))),
  ],
  ['2024-05-01T12:00:00Z', AFTER, 'parsesAsDate', h.parsesAsDate(AFTER)],
  [DateTime.now(), AFTER, 'toJSDate()', h.having('date', (value) => value.toJSDate(), AFTER)],
  [dayjs(), AFTER, 'toDate()', h.having('date', (value) => value.toDate(), AFTER)],
  ['/login?b=2&a=1', h.equalTo('/login?a=1&b=2'), 'hasUrlParts', IN_ANY_ORDER],
  [
    new URL('http://x.org/login?b=2&a=1'),
    h.equalTo(new URL('http://x.org/login?a=1&b=2')),
    'hasUrlParts',
    IN_ANY_ORDER,
  ],
  [spy('/login?b=2&a=1'), h.wasCalledWith('/login?a=1&b=2'), 'hasUrlParts', h.wasCalledWith(IN_ANY_ORDER)],
  [redirect, redirectsTo('/login?a=1&b=2'), 'hasUrlParts', redirectsTo(IN_ANY_ORDER)],
  [1, h.satisfies('one', (n) => void (n === 1)), 'return a boolean', h.satisfies('one', (n) => n === 1)],
  [element('<input value="x">'), h.hasValue('x'), 'hasFormValue', hasFormValue('x')],
  [null, h.not(isVisible()), 'not(isInDocument())', h.not(isInDocument())],
])('a hint leads to what works, and stays out of the mismatch: %#', (actual, guess, words, fixed) => {
  expect(hintsIn(messageOf(actual, guess))).toEqual([expect.stringContaining(words)]);
  expect(fixed.matches(actual)).toBe(true);
  const description = new h.StringDescription();
  guess.describeMismatch(actual, description);
  expect(String(description)).not.toContain('Hint');
});

test.each([
  [new User(), h.equalTo({ id: 2 })],
  [new User(), h.deepStrictEqualTo({ id: 1 })],
  [{ id: 1, x: null }, h.equalTo({ id: 1 })],
  [{ a: { b: 2, c: 2 } }, h.hasProperties({ a: { b: 1 } })],
  [declined, h.throws(BillingError, 'expired')],
  [declined, h.throws(BillingError, h.hasProperties({ code: 'PIN' }))],
  [element('<p role="tablist">'), hasRole('tab')],
  [spy('read', 7), h.wasCalledWith('delete')],
  ['soon', AFTER],
  ['/login?a=2&a=1', h.equalTo('/login?a=1&a=2')],
  [5, h.hasItem(1)],
  [1, h.satisfies('two', (n) => n === 2)],
  [null, isVisible()],
])('there is no hint where it would not help: %#', (actual, guess) => {
  expect(hintsIn(messageOf(actual, guess))).toEqual([]);
});

test('a collection matcher on a stream leads to streamThat', () => {
  for (const source of [(async function* () {})(), Readable.from([]), new ReadableStream(), of(1)]) {
    for (const matcher of [h.hasItem(1), h.containsExactly(1), h.hasSize(1), h.not(h.isEmpty())]) {
      expect(messageOf(source, matcher)).toContain('await streamThat');
    }
  }
});

describe('text in which colour codes split the words', () => {
  const output = '\x1b[31m3 failed\x1b[39m, \x1b[32m9 passed\x1b[39m';

  test.each([
    h.containsString('3 failed, 9 passed'),
    h.startsWith('3 failed'),
    h.endsWith('passed'),
    h.matchesPattern(/^3 failed/),
    h.stringContainsInOrder('failed, ', 'passed'),
    h.equalToIgnoringCase('3 FAILED, 9 PASSED'),
    h.equalTo('3 failed, 9 passed'),
  ])('gets a hint under %s', (matcher) => {
    expect(hintsIn(messageOf(output, matcher))).toEqual([
      expect.stringContaining('stripVTControlCharacters'),
    ]);
  });

  test('gets none if it would not match without them either', () => {
    expect(hintsIn(messageOf(output, h.containsString('4 failed')))).toEqual([]);
  });
});

test.each([
  [['a', 'B'], {}, '{ ignoreCase: true }'],
  [[null, 1], {}, "{ nulls: 'first' }"],
  [[2, 1, undefined], { descending: true }, "{ nulls: 'last' }"],
  [['a', 'B', null], {}, "{ ignoreCase: true, nulls: 'last' }"],
  [['a', 'B', null], { nulls: 'last' }, '{ ignoreCase: true }'],
  [['b', 'A'], {}, undefined],
  [[1, null, 2], {}, undefined],
])('sortedBy on %j with %j names the options %s', (keys, options, advice) => {
  const message = messageOf(
    keys.map((key) => ({ key })),
    h.sortedBy('key', options),
  );
  expect(/Hint: .*(\{.*})/.exec(message)?.[1]).toBe(advice);
});
