// Two lists that have the same items in another order.
import * as h from '../../index';
import { butOf, describedMismatch, failureOf, messageOf } from '../support/outcome';
import { range } from '../support/values';

const row = (id) => ({ id, name: `User ${id}`, email: `u${id}@example.org`, active: id % 2 === 0 });
const rows = (ids) => ids.map(row);
const but = (actual, matcher) => butOf(messageOf(actual, matcher));
const ORDER = 'had the same items in another order';

test.each([
  [[1, 0, 2, 3], `${ORDER}: [0] and [1] are swapped`],
  [[0, 1, 3, 4, 5, 6, 7, 2, 8], `${ORDER}: [7] belongs at [2]`],
  [[3, 0, 1, 2], `${ORDER}: [0] belongs at [3]`],
  [[1, 0, 3, 4, 2], `${ORDER}: | [0] and [1] are swapped | [4] belongs at [2]`],
  [[2, 1, 0], `${ORDER}, which is the reverse: [0] and [2] are swapped`],
])('the rows %j get their moves, and no fields', (ids, words) => {
  expect(but(rows(ids), h.equalTo(rows(range(ids.length))))).toBe(words);
});

test('a thousand rows get ten moves, and one line for what was expected', () => {
  const lines = messageOf(rows(range(1000).reverse()), h.equalTo(rows(range(1000)))).split('\n');
  expect([lines.length, lines.at(-1).trim()]).toEqual([14, '… and 490 more moves']);
});

test('a short list of primitives is shown too', () => {
  expect(but(['b', 'a'], h.equalTo(['a', 'b']))).toBe(
    `${ORDER}: [0] and [1] are swapped | the value is ["b", "a"]`,
  );
});

class Delegating extends h.BaseMatcher {
  inner = h.equalTo(rows([0, 1]));
  matches = (actual) => this.inner.matches(actual);
  describeTo = (description) => this.inner.describeTo(description);
  describeMismatch = (actual, description) => this.inner.describeMismatch(actual, description);
}

test.each([
  ['containsExactly', h.containsExactly(...rows([0, 1]))],
  ['matchers for the items', h.containsExactly(h.hasProperty('id', 0), h.hasProperty('id', 1))],
  ['deepStrictEqualTo', h.deepStrictEqualTo(rows([0, 1]))],
  [
    'ignored keys',
    h.equivalentTo(
      [0, 1].map((id) => ({ ...row(id), name: '' })),
      { ignoring: ['[*].name'] },
    ),
  ],
  ['a custom matcher that passes its description on', new Delegating()],
])('it is found with %s', (_title, matcher) => {
  expect(but(rows([1, 0]), matcher)).toBe(`${ORDER}: [0] and [1] are swapped`);
});

test('calls are named as calls', () => {
  const spy = jest.fn();
  ['close', 'open'].forEach((name) => spy(name));
  expect(but(spy, h.hasCalls([['open'], ['close']]))).toBe(`${ORDER}: (call 1) and (call 2) are swapped`);
});

test('the differences after such a list get the room that its fields would take', () => {
  const page = (ids, total) => ({ rows: rows(ids), total });
  expect(but(page([...range(12).slice(1), 0], 1), h.equalTo(page(range(12), 2)))).toBe(
    `2 differences | .rows ${ORDER}: [11] belongs at [0] | .total was <1>, expected <2>`,
  );
});

test('it is not said if an item differs too, or if one is there twice', () => {
  expect(but([row(1), { ...row(0), name: 'X' }], h.equalTo(rows([0, 1])))).not.toContain('order');
  expect(but([2, 1, 1], h.equalTo([1, 2, 2]))).not.toContain('order');
});

test("a matcher that throws on another's item does not hide the failure", () => {
  const startsWithX = h.satisfies('a text with x', (text) => text.startsWith('x'));
  expect(() => h.assertThat(['a', 'x', 1], h.equalTo([startsWithX, 'x', 'a']))).toThrow(
    h.AssertionFailedError,
  );
});

test('describeMismatch, mismatches and the diff for an editor keep the fields', () => {
  const [actual, matcher] = [[{ id: 2 }, { id: 1 }], h.equalTo([{ id: 1 }, { id: 2 }])];
  const error = failureOf(() => h.assertThat(actual, matcher));
  expect([error.mismatches, error.actual.includes('id: 2'), describedMismatch(actual, matcher)]).toEqual([
    [
      { path: '[0].id', text: 'was <2>, expected <1>' },
      { path: '[1].id', text: 'was <1>, expected <2>' },
    ],
    true,
    '2 differences\n[0].id was <2>, expected <1>\n[1].id was <1>, expected <2>\nHint: the same items are there, in another order.',
  ]);
});
