// A failure about the number of items or calls gives each of them one line.
import * as h from '../../index';
import { describedMismatch, failureOf, messageOf, rejectionOf } from '../support/outcome';
import { range } from '../support/values';

const order = (id, city = 'Oslo') => ({
  id,
  customer: 'Ann Example',
  lines: range(4).map((n) => ({
    sku: `SKU-${n}`,
    count: n,
    note: 'Leave it at the door.\nRing twice.\nThanks',
  })),
  address: { street: '1 Long Street', city },
});
const orders = (count) => range(count).map((id) => order(id));
const spyOf = (...values) => {
  const spy = jest.fn();
  values.forEach((value) => spy(value));
  return spy;
};
const linesOf = (actual, matcher) =>
  messageOf(actual, matcher)
    .split('\n')
    .slice(2)
    .map((line) => line.trim());

function* generated(count) {
  yield* orders(count);
}

describe.each([1, 2, 12, 300])('with %i large items, a failure fits in 20 short lines', (count) => {
  test.each([
    ['an array', () => orders(count), h.hasSize(11)],
    ['a Set', () => new Set(orders(count)), h.hasSize(11)],
    ['a Map', () => new Map(orders(count).entries()), h.hasSize(11)],
    ['an object', () => ({ ...orders(count) }), h.hasSize(11)],
    ['a generator', () => generated(count), h.hasSize(11)],
    ['bytes', () => new Uint8Array(count * 100), h.hasSize(11)],
    ['isEmpty', () => orders(count), h.isEmpty()],
    ['an empty array', () => orders(count), h.equalTo([])],
    ['no items at all', () => [], h.equalTo(orders(count))],
    ['hasItemCount', () => orders(count), h.hasItemCount(11, h.hasKey('id'))],
    ['hasItemCount of none', () => orders(count), h.hasItemCount(1, h.hasKey('gone'))],
    ['startsWithItems', () => orders(count), h.startsWithItems(...range(301).map(() => h.anything()))],
    ['wasCalledTimes', () => spyOf(...orders(count)), h.wasCalledTimes(11)],
    ['not(wasCalled())', () => spyOf(...orders(count)), h.not(h.wasCalled())],
    ['hasCalls', () => spyOf(...orders(count)), h.hasCalls(h.hasSize(11))],
  ])('%s', (title, actual, matcher) => {
    const lines = messageOf(actual(), matcher).split('\n');
    const but = lines.slice(lines.findIndex((line) => line.includes('but: ')));
    expect((title === 'startsWithItems' ? but : lines).length).toBeLessThanOrEqual(20);
    expect(Math.max(...but.map((line) => line.length))).toBeLessThanOrEqual(140);
  });
});

test('so does a failure of assertOneItem, and one of a stream that ends too early', async () => {
  const stream = (async function* () {
    yield* orders(12);
  })();
  const errors = [
    failureOf(() => h.assertOneItem(orders(12))),
    await rejectionOf(h.streamThat(stream, h.anything(), { take: 13 })),
  ];
  expect(errors.map(({ message }) => message.split('\n').length)).toEqual([14, 14]);
});

test('a repeat is named, and so is the difference between two items whose lines would be the same', () => {
  expect(linesOf(spyOf(order(1), order(1), order(1, 'Rome')), h.wasCalledTimes(1))).toEqual([
    'but: was called 3 times:',
    expect.stringMatching(/^1\. \[{ id: 1, customer: "Ann Example", … 2 more }]$/),
    '2. the same as call 1',
    '3. like call 1, but [0].address.city is "Rome"',
  ]);
});

test('a repeat is named even if its line is left out', () => {
  expect(linesOf([...orders(11), order(3)], h.hasSize(11)).at(-1)).toBe(
    '… and 2 more, of which [11] is the same as [3]',
  );
});

test('hasItemCount shows the items that it counted', () => {
  const lines = linesOf(orders(30), h.hasItemCount(1, h.hasProperty('id', h.greaterThan(27))));
  expect(lines.map((line) => line.slice(0, 13))).toEqual(['but: had 2 su', '[28] { id: 28', '[29] { id: 29']);
});

test('the nearest item gets one line above its differences', () => {
  const matcher = h.containsInAnyOrder(h.hasProperties({ id: 8 }), h.hasProperties({ id: 9 }));
  expect(linesOf([order(8), order(10)], matcher).slice(0, 2)).toEqual([
    'but: had no item matching an object with { id: 9 }; the nearest is [1] { id: 10, customer: "Ann Example", … 2 more }',
    '[1].id was <10>, expected <9>',
  ]);
});

test('so does a long list in which no item matches', () => {
  expect(linesOf(orders(12), h.hasItem(h.hasProperties({ id: 3, customer: 'Bob' }))).slice(0, 2)).toEqual([
    'but: had no such item in [{ id: 0, customer: "Ann Example", … 2 more }, … 11 more]; the nearest:',
    '[3].customer was "Ann Example", expected "Bob"',
  ]);
});

test('describeMismatch and mismatches keep the whole value', () => {
  const [{ text }] = failureOf(() => h.assertThat(orders(2), h.hasSize(1))).mismatches;
  expect([text, text.match(/Oslo/g).length]).toEqual([describedMismatch(orders(2), h.hasSize(1)), 2]);
});
